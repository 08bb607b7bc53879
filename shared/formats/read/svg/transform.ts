import type { Vec } from '../../../curve/vector';
import { InputError } from '../../../errors';
import { quote } from '../text';
import { parseLength, parseNumbers } from './lengths';

/** SVG's matrix(a b c d e f), which takes (x, y) to (a x + c y + e, b x + d y + f). */
export type Matrix = readonly number[];

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const IDENTITY = translation(0, 0);

export const transformPoint = ([a, b, c, d, e, f]: Matrix, [x, y]: Vec): Vec => [
  a * x + c * y + e,
  b * x + d * y + f,
];

/** The last matrix acts first, as in a transform attribute. */
export const compose = (...matrices: Matrix[]): Matrix =>
  matrices.reduce((m, n) => [
    m[0] * n[0] + m[2] * n[1],
    m[1] * n[0] + m[3] * n[1],
    m[0] * n[2] + m[2] * n[3],
    m[1] * n[2] + m[3] * n[3],
    ...transformPoint(m, [n[4], n[5]]),
  ]);

const RADIANS_PER_DEGREE = Math.PI / 180;
const DEGREES = { deg: 1, grad: 0.9, rad: 1 / RADIANS_PER_DEGREE, turn: 360 };

function rotation(degrees: number): Matrix {
  const exact = [Math.cos(degrees * RADIANS_PER_DEGREE), Math.sin(degrees * RADIANS_PER_DEGREE)];
  const [cos, sin] = degrees % 90 ? exact : exact.map(Math.round);
  return [cos, sin, -sin, cos, 0, 0];
}

const slope = (degrees: number): number => Math.tan(degrees * RADIANS_PER_DEGREE);

/** By name and count of arguments. */
const OPERATIONS: Record<string, ((values: number[]) => Matrix) | undefined> = {
  'matrix 6': (values) => values,
  'translate 1': ([x]) => translation(x, 0),
  'translate 2': ([x, y]) => translation(x, y),
  'translateX 1': ([x]) => translation(x, 0),
  'translateY 1': ([y]) => translation(0, y),
  'scale 1': ([factor]) => [factor, 0, 0, factor, 0, 0],
  'scale 2': ([x, y]) => [x, 0, 0, y, 0, 0],
  'scaleX 1': ([x]) => [x, 0, 0, 1, 0, 0],
  'scaleY 1': ([y]) => [1, 0, 0, y, 0, 0],
  'rotate 1': ([angle]) => rotation(angle),
  'rotate 3': ([angle, x, y]) => compose(translation(x, y), rotation(angle), translation(-x, -y)),
  'skewX 1': ([angle]) => [1, 0, slope(angle), 1, 0, 0],
  'skewY 1': ([angle]) => [1, slope(angle), 0, 1, 0, 0],
};

/** In a style, arguments have units. */
function parseArguments(text: string): number[] {
  return text.split(/[\s,]+/).flatMap((argument) => {
    const unit = /(?:deg|grad|rad|turn)$/.exec(argument)?.[0] as keyof typeof DEGREES | undefined;
    if (unit) return parseNumbers(argument.slice(0, -unit.length)).map((angle) => angle * DEGREES[unit]);
    return /[a-z]$/.test(argument) ? (parseLength(argument, 0) ?? []) : parseNumbers(argument);
  });
}

export function parseTransform(text = ''): Matrix {
  if (text.trim() === 'none') return IDENTITY;
  return text.split(')').reduce((matrix, call) => {
    if (!/[^\s,]/.test(call)) return matrix;
    const [name, list = ''] = call.split('(');
    const values = parseArguments(list);
    const operation = OPERATIONS[`${name.replace(',', '').trim()} ${values.length}`];
    if (!operation) throw new InputError(`${quote(`${call})`)} is not a transform that can be read`);
    return compose(matrix, operation(values));
  }, IDENTITY);
}

/** Puts a view box (x, y, width, height) into a viewport of some size, as `preserveAspectRatio` asks. */
export function fitViewBox([x, y, width, height]: number[], size: Vec, aspect = ''): Matrix {
  let [scaleX, scaleY] = [size[0] / width, size[1] / height];
  if (!aspect.includes('none'))
    scaleX = scaleY = (aspect.includes('slice') ? Math.max : Math.min)(scaleX, scaleY);
  const share = (axis: string): number =>
    aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5;
  const left = share('x') * (size[0] - width * scaleX) - x * scaleX;
  const top = share('Y') * (size[1] - height * scaleY) - y * scaleY;
  return [scaleX, 0, 0, scaleY, left, top];
}
