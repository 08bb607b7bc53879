/** `close` needs only more digits. `unproven` could not be told to be right or wrong. `unreadable` is no try at all. */
export type Outcome = 'right' | 'close' | 'wrong' | 'unproven' | 'unreadable';

export interface Verdict {
  readonly outcome: Outcome;
  /** Plain sentences, which never hold the answer. */
  readonly says: string;
}

/** For a verdict's words. */
export const rounded = (value: number, digits = 3): string =>
  String(Number(value.toPrecision(digits)))
    .replace('Infinity', '∞')
    .replace('-', '−');
