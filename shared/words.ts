/** Grouped by hand: toLocaleString takes tens of milliseconds the first time, and is too slow for every frame of a drag. */
export const withThousands = (digits: string): string =>
  digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${withThousands(String(count))} ${count === 1 ? one : many}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "a, b or c". */
export const listed = (items: readonly string[], conjunction: 'and' | 'or'): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}` : items.join();

/** Our messages are worded to follow a file's name. This makes one stand alone. */
export function asSentence(message: string): string {
  const startsWithName = /^[^\s:]+[:,]/.test(message);
  const start = startsWithName ? message : capitalised(message);
  return /[.?…]$/.test(start) ? start : `${start}.`;
}

/** For text that the window wraps: no line ends inside "n − 1" or "t = ½". TeX between dollar signs is left as it is. */
export const withSumsUnbroken = (text: string): string =>
  text.replace(/\$[^$]*\$| ([−+=×]) /g, (found, sign?: string) => (sign ? `\u00a0${sign}\u00a0` : found));
