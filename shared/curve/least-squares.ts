/**
 * The x that best meets equations `row · x = value`, taken one at a time. Each is rotated into a triangular
 * system (QR by Givens rotations), which unlike the normal equations does not square the condition number.
 */
export class LeastSquares {
  /** Row i holds the coefficients from unknown i on, and then the value. */
  private readonly triangle: number[][];

  /** `damping` pulls each unknown towards 0, which settles those that the equations leave free. */
  constructor(unknowns: number, damping = 0) {
    this.triangle = Array.from({ length: unknowns }, (_, i) =>
      new Array<number>(unknowns + 1).fill(0).fill(damping, i, i + 1),
    );
  }

  add(row: readonly number[], value: number): void {
    const rest = [...row, value];
    for (let i = 0; i < row.length; i++) {
      const kept = this.triangle[i];
      const length = Math.sqrt(kept[i] * kept[i] + rest[i] * rest[i]);
      if (rest[i] === 0 || length === 0) continue;
      const cos = kept[i] / length;
      const sin = rest[i] / length;
      for (let j = i; j < rest.length; j++) {
        const above = kept[j];
        kept[j] = cos * above + sin * rest[j];
        rest[j] = cos * rest[j] - sin * above;
      }
    }
  }

  solve(): number[] {
    const count = this.triangle.length;
    const x = new Array<number>(count).fill(0);
    for (let i = count - 1; i >= 0; i--) {
      const row = this.triangle[i];
      let value = row[count];
      for (let j = i + 1; j < count; j++) value -= row[j] * x[j];
      x[i] = value / row[i];
    }
    return x;
  }
}
