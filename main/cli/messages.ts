import { describeNotice, type Notice } from '../../shared/errors';
import { describeDiskError } from '../disk/errors';

export const EXIT = { badInput: 1, badUsage: 2, fault: 3 } as const;

/** Ends the command. The message is complete, with the file's name if there is one. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number,
  ) {
    super(message);
  }

  static from(error: unknown, name?: string, exitCode: number = EXIT.badInput): Failure {
    return error instanceof Failure ? error : new Failure(describeDiskError(error, name), exitCode);
  }
}

export const badUsage = (message: string): Failure => new Failure(message, EXIT.badUsage);

/** Does some work, and puts the name of a file or a flag before whatever goes wrong in it. */
export async function about<T>(name: string | undefined, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw Failure.from(error, name);
  }
}

const ignore = (): void => undefined;

/** Opened only once there is something to write. Results learn of a failed write through its callback, and help and notices have nowhere left to report one. */
export const standard = (name: 'stdout' | 'stderr'): NodeJS.WriteStream =>
  process[name].off('error', ignore).on('error', ignore);

/** One line on standard error. A file's name may hold line breaks and terminal codes, which are blanked. */
export function tell(message: string): void {
  standard('stderr').write(`3d-classroom: ${message.replace(/\p{Cc}+/gu, ' ')}\n`);
}

const notes: string[] = [];

/** Notices are held until the command has succeeded, so that a failure is only ever its one line. */
export function notify(notices: readonly Notice[], name?: string): void {
  for (const notice of notices) notes.push(describeNotice(notice, name));
}

export function tellNotices(): void {
  for (const note of notes) tell(`note: ${note}`);
}
