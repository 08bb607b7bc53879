/** The positive nodes of the 8-point Gauss–Legendre rule on −1 … 1, and their weights. Exact to degree 15. */
const NODES = [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];
const WEIGHTS = [0.362683783378362, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763];

/** Intervals of t narrower than this have too few doubles in them to be worth halving. */
const NARROWEST = 2 ** -44;

type Integrand = (t: number) => number;

export function gaussLegendre(f: Integrand, from: number, to: number): number {
  const middle = (from + to) / 2;
  const half = (to - from) / 2;
  let sum = 0;
  for (let i = 0; i < NODES.length; i++)
    sum += WEIGHTS[i] * (f(middle - half * NODES[i]) + f(middle + half * NODES[i]));
  return sum * half;
}

/** An integral from `t[0]` up to each `t[i]`. Within one interval, `gaussLegendre` alone is accurate. */
export interface RunningIntegral {
  readonly t: readonly number[];
  readonly sums: readonly number[];
  readonly total: number;
}

/**
 * Integrates over `breaks`, between which `f` must be smooth. An interval is halved until that changes its
 * contribution by no more than `tolerance`; the halves, which are kept, are then far better than that.
 */
export function integrateAdaptively(
  f: Integrand,
  breaks: readonly number[],
  tolerance: number,
): RunningIntegral {
  const t = [breaks[0]];
  const sums = [0];
  let total = 0;
  const refine = (from: number, to: number, whole: number): void => {
    const middle = (from + to) / 2;
    const left = gaussLegendre(f, from, middle);
    const right = gaussLegendre(f, middle, to);
    if (Math.abs(left + right - whole) > tolerance && to - from > NARROWEST) {
      refine(from, middle, left);
      refine(middle, to, right);
    } else {
      t.push(middle, to);
      sums.push((total += left), (total += right));
    }
  };
  for (let i = 1; i < breaks.length; i++)
    refine(breaks[i - 1], breaks[i], gaussLegendre(f, breaks[i - 1], breaks[i]));
  return { t, sums, total };
}
