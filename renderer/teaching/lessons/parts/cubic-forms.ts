// One cubic in four bases. Each has a matrix M and four vectors G, with C(t) = (t³ t² t 1) M G.
import type { Bezier } from '../../../../shared/curve/types';
import { scale, subtract, weightedSum, type Vec } from '../../../../shared/curve/vector';

export interface CubicForm {
  /** M is these rows divided by `divisor`. */
  readonly rows: readonly Vec[];
  readonly divisor: number;
  /** The names of the four vectors, in TeX and for a label. */
  readonly tex: readonly string[];
  readonly names: readonly string[];
}

// prettier-ignore
export const CUBIC_FORMS = {
  'catmull-rom': {
    rows: [[-1, 3, -3, 1], [2, -5, 4, -1], [-1, 0, 1, 0], [0, 2, 0, 0]], divisor: 2,
    tex: ['P_{i-1}', 'P_i', 'P_{i+1}', 'P_{i+2}'], names: ['Pᵢ₋₁', 'Pᵢ', 'Pᵢ₊₁', 'Pᵢ₊₂'],
  },
  hermite: {
    rows: [[2, 1, 1, -2], [-3, -2, -1, 3], [0, 1, 0, 0], [1, 0, 0, 0]], divisor: 1,
    tex: ['P_i', 'm_i', 'm_{i+1}', 'P_{i+1}'], names: ['Pᵢ', 'mᵢ', 'mᵢ₊₁', 'Pᵢ₊₁'],
  },
  bezier: {
    rows: [[-1, 3, -3, 1], [3, -6, 3, 0], [-3, 3, 0, 0], [1, 0, 0, 0]], divisor: 1,
    tex: ['b_0', 'b_1', 'b_2', 'b_3'], names: ['b₀', 'b₁', 'b₂', 'b₃'],
  },
  'b-spline': {
    rows: [[-1, 3, -3, 1], [3, -6, 3, 0], [-3, 0, 3, 0], [1, 4, 1, 0]], divisor: 6,
    tex: ['d_0', 'd_1', 'd_2', 'd_3'], names: ['d₀', 'd₁', 'd₂', 'd₃'],
  },
} satisfies Record<string, CubicForm>;

export type FormName = keyof typeof CUBIC_FORMS;

export const FORM_LABELS: Record<FormName, string> = {
  'catmull-rom': 'Catmull–Rom',
  hermite: 'Hermite',
  bezier: 'Bézier',
  'b-spline': 'B-spline',
};

/** The row (t³ t² t 1) M: the four basis functions at t. */
export const basisOf = ({ rows, divisor }: CubicForm, t: number): Vec =>
  scale(weightedSum(rows, [t ** 3, t ** 2, t, 1]), 1 / divisor);

/** A cubic's start, its two end velocities, and its end. */
export function hermiteVectors({ points: [start, first, second, end] }: Bezier): Vec[] {
  return [start, scale(subtract(first, start), 3), scale(subtract(end, second), 3), end];
}

// prettier-ignore
const BEZIER_TO_B_SPLINE = [[6, -7, 2, 0], [0, 2, -1, 0], [0, -1, 2, 0], [0, 2, -7, 6]];

/** The control points of the uniform cubic B-spline whose one span is this cubic. */
export const bSplineVectors = ({ points }: Bezier): Vec[] =>
  BEZIER_TO_B_SPLINE.map((row) => weightedSum(points, row));
