/** A polynomial on 0 ≤ t ≤ 1 by its Bernstein coefficients: a Bézier curve in one dimension. */
export type Polynomial = readonly number[];

/** De Casteljau's algorithm in place: the left half is the first value of each level, the right the last. */
export function splitPolynomial(polynomial: Polynomial, t: number): [number[], number[]] {
  const left = polynomial.slice();
  const right = polynomial.slice();
  for (let level = 1; level < right.length; level++) {
    for (let i = 0; i < right.length - level; i++) right[i] = (1 - t) * right[i] + t * right[i + 1];
    left[level] = right[0];
  }
  return [left, right];
}

export function differentiate(polynomial: Polynomial): Polynomial {
  const degree = polynomial.length - 1;
  if (degree === 0) return [0];
  const slopes = [];
  for (let i = 0; i < degree; i++) slopes.push(degree * (polynomial[i + 1] - polynomial[i]));
  return slopes;
}

/**
 * Coefficient k of a product is the mean of aᵢ bₖ₋ᵢ, weighted by C(m, i) C(n, k − i). As for the Bernstein
 * values, the weights come from their ratios, outward from the largest, so that no degree overflows.
 */
export function multiply(a: Polynomial, b: Polynomial): Polynomial {
  const m = a.length - 1;
  const n = b.length - 1;
  const product = [];
  for (let k = 0; k <= m + n; k++) {
    const peak = Math.floor(((k + 1) * (m + 1)) / (m + n + 2));
    let sum = a[peak] * b[k - peak];
    let total = 1;
    for (let i = peak, weight = 1; i < m && i < k; i++) {
      total += weight *= ((m - i) * (k - i)) / ((i + 1) * (n - k + i + 1));
      sum += weight * a[i + 1] * b[k - i - 1];
    }
    for (let i = peak, weight = 1; i > 0 && i > k - n; i--) {
      total += weight *= (i * (n - k + i)) / ((m - i + 1) * (k - i + 1));
      sum += weight * a[i - 1] * b[k - i + 1];
    }
    product.push(sum / total);
  }
  return product;
}

/** The largest coefficient in size, which bounds the polynomial. */
export function magnitude(polynomial: Polynomial): number {
  let largest = 0;
  for (const value of polynomial) largest = Math.max(largest, Math.abs(value));
  return largest;
}
