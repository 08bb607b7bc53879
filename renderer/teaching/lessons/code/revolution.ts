import { pointsOf } from '../../../../shared/figure/trace';
import { memoised } from '../../../../shared/memoised';
import { directionOfShape } from '../../../../shared/surface/plain';
import { isFullTurn } from '../../../../shared/surface/settings';
import { stepAngle, surfacePoint } from '../../../../shared/surface/surface-point';
import type { Outline, Shape } from '../../../../shared/surface/types';
import type { Code } from '../types';
import { linesOf } from './code';

const revolving = (shape: Shape): string => `
const { PI, cos, sin } = Math;

function revolve(samples, d${shape.angle === 360 ? '' : ', degrees'}) {
  const V = [];
  for (let j = 0; j ${isFullTurn(shape) ? '<' : '<='} d; j++) {
    const a = j * ${shape.angle === 360 ? '2 * PI' : '(degrees * PI / 180)'} / d;
    for (const [x, y] of samples) {
      V.push([x * cos(a), y, x * sin(a)]);
    }
  }
  return V;
}`;

const samplesOf = memoised((outline: Outline) => pointsOf(outline));

/** Stopped on the angle of step j, or on sample i of that step. A full turn has ended by step d. */
export function revolvingCode(shape: Shape, j: number, i?: number): Code {
  const [samples, d, a] = [samplesOf(shape.outlines[0]), shape.steps, j * stepAngle(shape)];
  const given: Code['given'] = shape.angle === 360 ? { samples, d } : { samples, d, degrees: shape.angle };
  const stopped = (lit: string, values: Code['values']): Code => ({
    ...linesOf(revolving(shape), lit),
    beside: 'surface',
    given,
    values,
    note: 'x is the distance from the axis, and a is in radians.',
  });
  if (j === d && isFullTurn(shape)) return stopped('return', { 'V.length': d * samples.length });
  if (i === undefined) return stopped('const a', { j, a, 'V.length': j * samples.length });
  const [x, y] = samples[i];
  return stopped('V.push', { j, a, x, y, [`V[${j * samples.length + i}]`]: surfacePoint([x, y], a) });
}

const joining = (isFull: boolean, isReversed: boolean): string => `
function faces(n, d) {
  const F = [];
  for (let j = 0; j < d; j++) {
    const next = ${isFull ? '(j + 1) % d' : 'j + 1'};
    for (let i = 0; i < n - 1; i++) {
      const [a, b] = [j * n + i, next * n + i];
      F.push(${isReversed ? '[a, b, b + 1, a + 1]' : '[a, a + 1, b + 1, b]'});
    }
  }
  return F;
}`;

/** Stopped on the face that follows sample i at step j. */
export function facesCode(shape: Shape, j: number, i: number): Code {
  const [n, d, isFull] = [shape.outlines[0].count, shape.steps, isFullTurn(shape)];
  // A face is anticlockwise from outside, whichever way the profile runs and the turn goes.
  const isReversed = directionOfShape(shape) * shape.angle < 0;
  const next = isFull ? (j + 1) % d : j + 1;
  const [a, b] = [j * n + i, next * n + i];
  return {
    ...linesOf(joining(isFull, isReversed), 'F.push'),
    beside: 'surface',
    given: { n, d },
    values: {
      j,
      next,
      i,
      [`F[${j * (n - 1) + i}]`]: isReversed ? [a, b, b + 1, a + 1] : [a, a + 1, b + 1, b],
    },
    note: isFull ? 'The remainder joins the last copy to the first.' : undefined,
  };
}
