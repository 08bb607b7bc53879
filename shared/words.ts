/** Grouped by hand: toLocaleString takes tens of milliseconds the first time, and is too slow for every frame of a drag. */
export const withThousands = (digits: string): string =>
  digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${withThousands(String(count))} ${count === 1 ? one : many}`;
