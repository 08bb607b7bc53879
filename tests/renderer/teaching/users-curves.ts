// Curves as a teacher might bring them, with coordinates that do not come out round.
import { NEW_DESIGN } from '../../../shared/document/document';
import { readDocument } from '../../../shared/formats/bezier/bezier-file';

const written = (profile, surface = {}) =>
  readDocument(JSON.stringify({ format: '3d-classroom', version: 1, profile, surface }));
const corner = (x: number, y: number) => ({ x, y, join: 'corner' });

// prettier-ignore
const WAVE = [[21.3, 0], [58.7, 6.1], [69.9, 33.3], [24.4, 41.7], [16.2, 66.6], [55.1, 71.9], [61.3, 97.2], [33.3, 108.4]];

// prettier-ignore
export const USERS_CURVES = {
  vase: NEW_DESIGN,
  cubic: written({ points: [[13.37, 0.4], [81.9, 7.77], [66.6, 71.3], [17.2, 93.1]] }, { steps: 7, angle: 333.3 }),
  quadratic: written({ points: [[11.1, 2.2], [71.7, 19.3], [31.9, 88.8]] }),
  egg: written({ points: [[0, 0], [57.3, 0], [49.1, 83.3], [0, 83.3]] }),
  chain: written({ points: [[18.8, 0], [71.3, 9.1], [66.2, 48.4], corner(31.7, 61.3), [17.9, 71.1], [21.4, 90.9], [38.3, 101.7]] }),
  'smooth chain': written({ points: [[18.8, 0], [61.3, 9.1], [66, 38], { x: 46, y: 58, join: 'smooth' }, [36, 68], [21.4, 90.9], [38.3, 101.7]] }),
  'symmetric chain': written({ points: [[18.8, 0], [61.3, 9.1], [66, 38], { x: 46, y: 58, join: 'symmetric' }, [26, 78], [21.4, 90.9], [38.3, 111.7]] }),
  'weighted chain': written({ points: [[20, 0], [60, 10], { x: 62, y: 40, weight: 3 }, [45, 55], corner(30, 70), corner(35, 80), [20, 95], [40, 110]] }),
  spline: written({ kind: 'spline', degree: 3, knots: [0, 0, 0, 0, 0.7, 2.1, 2.9, 4.3, 5, 5, 5, 5], points: WAVE }),
  'short spline': written({ kind: 'spline', degree: 3, knots: [0, 0, 0, 0, 1.3, 2, 2, 2, 2], points: [[19.3, 0], [77.7, 9.9], [61.3, 61.7], [13.1, 71.3], [33.7, 99.1]] }),
  'spline with a double knot': written({ kind: 'spline', degree: 3, knots: [0, 0, 0, 0, 1.5, 1.5, 3, 4, 5, 5, 5, 5], points: WAVE }),
  NURBS: written({ kind: 'spline', degree: 2, knots: [-2, 0, 1, 1.5, 4, 5, 7, 8.5, 9, 11, 12], points: WAVE.map(([x, y], i) => ({ x, y, weight: 1 + (i % 3) })) }),
  'through points': written({ kind: 'catmull-rom', points: [[21.7, 0], [57.1, 19.9], [51.3, 73.1], [27.7, 84.3], [36.1, 101.3]] }),
  polyline: written({ kind: 'polyline', points: WAVE.slice(0, 6) }),
};

const exercise = (formulas: string[], fields = {}, along = 'x') =>
  written({ kind: 'formula', formulas, from: '', to: '', ...fields }, { solid: true, axis: { along } });

export const EXERCISES = {
  'a wave': exercise(['y = sin(x) + 2'], { from: '0', to: '7' }),
  'a lens': exercise(['y = sqrt(x)', 'y = x^2'], { sections: { shape: 'equilateral', across: 'y' } }, 'y'),
  'a cardioid': exercise(['r = 1 + cos θ']),
};
