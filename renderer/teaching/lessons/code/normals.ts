import { add, cross3, dot, subtract, unit, weightedSum, type Vec } from '../../../../shared/curve/vector';
import { PHONG } from '../../../panes/overlay';
import type { Code } from '../types';
import { linesOf } from './code';

const FACE_NORMAL = `
const minus = (p, q) =>
  p.map((x, k) => x - q[k]);

function faceNormal(a, b, c, d) {
  const u = minus(c, a), v = minus(d, b);
  const cross = [
    u[1] * v[2] - u[2] * v[1],
    u[2] * v[0] - u[0] * v[2],
    u[0] * v[1] - u[1] * v[0],
  ];
  const length = Math.hypot(...cross) || 1;
  const N = cross.map((x) => x / length);
  return N;
}`;

export function faceNormalCode([a, b, c, d]: readonly Vec[]): Code {
  const [u, v] = [subtract(c, a), subtract(d, b)];
  return {
    ...linesOf(FACE_NORMAL, 'const N ='),
    beside: 'surface',
    given: { a, b, c, d },
    values: { u, v, N: unit(cross3(u, v)) },
  };
}

const VERTEX_NORMAL = `
function vertexNormal(faceNormals) {
  let sum = [0, 0, 0];
  for (const Nf of faceNormals) {
    sum = sum.map((x, k) => x + Nf[k]);
  }
  const length = Math.hypot(...sum) || 1;
  const N = sum.map((x) => x / length);
  return N;
}`;

export function vertexNormalCode(faceNormals: readonly Vec[]): Code {
  const sum = faceNormals.reduce((total, each) => add(total, each));
  return {
    ...linesOf(VERTEX_NORMAL, 'const N ='),
    beside: 'surface',
    given: { faceNormals },
    values: { sum, N: unit(sum) },
  };
}

const LIGHTING = `
const dot = (p, q) =>
  p[0] * q[0] + p[1] * q[1] + p[2] * q[2];

function intensity(N, L, V) {
  const NL = dot(N, L);
  const R = N.map((x, k) => 2 * NL * x - L[k]);
  const lit = Math.max(0, NL);
  const shine = Math.max(0, dot(R, V)) ** ${PHONG.shininess};
  const I = ${PHONG.ambient} + ${PHONG.diffuse} * lit + ${PHONG.specular} * shine;
  return I;
}`;

export const TO_EYE = [0, 0, 1];

export const reflectedBy = (normal: Vec): Vec =>
  weightedSum([normal, PHONG.toLight], [2 * dot(normal, PHONG.toLight), -1]);

/** Phong's reflection model, with the names that the code gives its terms. */
export function lightOn(normal: Vec): { lit: number; shine: number; I: number } {
  const lit = Math.max(0, dot(normal, PHONG.toLight));
  const shine = Math.max(0, dot(reflectedBy(normal), TO_EYE)) ** PHONG.shininess;
  return { lit, shine, I: PHONG.ambient + PHONG.diffuse * lit + PHONG.specular * shine };
}

export const lightingCode = (N: Vec, note: string): Code => ({
  ...linesOf(LIGHTING, 'const I'),
  beside: 'surface',
  given: { N, L: PHONG.toLight, V: TO_EYE },
  values: lightOn(N),
  note,
});
