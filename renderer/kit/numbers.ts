import type { Vec } from '../../shared/curve/vector';
import { withThousands } from '../../shared/words';

/** A number for people to read: a few significant digits and a true minus sign. */
export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return '∞';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e12)) {
    return Number(value.toPrecision(Math.min(digits, 3)))
      .toExponential()
      .replaceAll('-', '−');
  }
  const rounded = size >= 10 ** (digits - 1) ? Math.round(size) : Number(size.toPrecision(digits));
  return (value < 0 ? '−' : '') + withThousands(String(rounded));
}

/** Rounded as a whole, so that noise in one coordinate shows as 0. */
export function formatPoint(point: Vec, digits = 4): string {
  const noise = 1e-9 * Math.max(...point.map(Math.abs));
  return `(${point.map((value) => formatNumber(Math.abs(value) < noise ? 0 : value, digits)).join(', ')})`;
}
