/** Where a problem lies: in a file (line and column count from 1) or on the profile (x, y in mm). */
export interface Place {
  readonly line?: number;
  readonly column?: number;
  readonly at?: readonly number[];
}

/** Input that we refuse. The message is one line that names the cause and, where it can, the fix. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
    this.name = 'InputError';
  }
}

/** For callers that show a refusal in place of the result. Any other failure is still thrown. */
export function orRefusal<T>(make: () => T): T | InputError {
  try {
    return make();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Something the user should know about a result that is still good. */
export interface Notice extends Place {
  readonly message: string;
  /** An edit that would put it right. */
  readonly mend?: 'flatten' | 'hole' | 'open' | 'lid';
}

/** One line for the user: "test.txt, line 3, column 5: cause". */
export function describeNotice({ message, line, column }: Notice, fileName?: string): string {
  const place = [fileName, line && `line ${line}`, column && `column ${column}`].filter(Boolean).join(', ');
  return place ? `${place}: ${message}` : message;
}

export function describeError(error: unknown, fileName?: string): string {
  const message = error instanceof Error ? error.message : String(error);
  return describeNotice({ message, ...(error instanceof InputError ? error.place : {}) }, fileName);
}
