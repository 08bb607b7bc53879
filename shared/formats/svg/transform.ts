import type { Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { compose, IDENTITY, rotation, translation, type Matrix } from '../common/drawing/matrix';
import { quote } from '../common/text';
import { parseLength, parseNumbers } from './lengths';
import { isSet, type Style } from './style';

const DEGREES = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

const slope = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);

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
  'translate3d 3': ([x, y]) => translation(x, y),
  'translateZ 1': () => IDENTITY,
  'rotateZ 1': ([angle]) => rotation(angle),
  'rotate 1': ([angle]) => rotation(angle),
  'rotate 3': ([angle, x, y]) => compose(translation(x, y), rotation(angle), translation(-x, -y)),
  'skewX 1': ([angle]) => [1, 0, slope(angle), 1, 0, 0],
  'skewY 1': ([angle]) => [1, slope(angle), 0, 1, 0, 0],
};

/** In a style, arguments have units. Percentages are of `wholes`, in turn. */
function parseArguments(text: string, wholes: Vec): number[] {
  return text
    .trim()
    .split(/[\s,]+/)
    .flatMap((argument, i) => {
      const unit = /(?:deg|grad|rad|turn)$/.exec(argument)?.[0] as keyof typeof DEGREES | undefined;
      if (unit) return parseNumbers(argument.slice(0, -unit.length)).map((angle) => angle * DEGREES[unit]);
      return /[a-z%]$/.test(argument)
        ? (parseLength(argument, wholes[i] ?? 1) ?? [])
        : parseNumbers(argument);
    });
}

export function parseTransform(text = '', size: Vec = [0, 0]): Matrix {
  if (text.trim() === 'none') return IDENTITY;
  return text.split(')').reduce((matrix, call) => {
    if (!/[^\s,]/.test(call)) return matrix;
    const [name, list = ''] = call.split('(');
    const values = parseArguments(
      list,
      name.includes('translateY') ? [size[1]] : name.includes('translate') ? size : [],
    );
    const operation = OPERATIONS[`${name.replace(',', '').trim()} ${values.length}`];
    if (!operation) throw new InputError(`${quote(`${call})`)} is not a transform that can be read`);
    return compose(matrix, operation(values));
  }, IDENTITY);
}

/** The box that percentages and a transform's origin are measured in. */
export interface ReferenceBox {
  readonly corner: Vec;
  readonly size: Vec;
}

const ORIGIN_KEYWORDS: Record<string, string | undefined> = {
  left: '0%',
  top: '0%',
  center: '50%',
  right: '100%',
  bottom: '100%',
};

function parseOrigin(text: string, { corner, size }: ReferenceBox): Vec {
  const [first, second = 'center'] = text.toLowerCase().split(/[\s,]+/);
  const isSwapped = /top|bottom/.test(first) || /left|right/.test(second);
  return (isSwapped ? [second, first] : [first, second]).map(
    (word, i) =>
      corner[i] +
      (parseLength(Object.hasOwn(ORIGIN_KEYWORDS, word) ? ORIGIN_KEYWORDS[word] : word, size[i]) ?? 0),
  );
}

/** An element's own transform. Its origin is measured in the viewport, or by `transform-box` in the element's own box. */
export function transformOf(style: Style, viewport: Vec, ownBox: () => ReferenceBox): Matrix {
  // CSS has a property for each of these, which act outside the transform.
  const calls = (['translate', 'rotate', 'scale'] as const).map((name) =>
    isSet(style[name]) ? `${name}(${style[name]})` : '',
  );
  const text = calls.join('') + (isSet(style.transform) ? style.transform : '');
  if (!text) return IDENTITY;
  const box = /^(?:fill|stroke|content|border)-box$/.test(style['transform-box'] ?? '')
    ? ownBox()
    : { corner: [0, 0], size: viewport };
  const [x, y] = parseOrigin(style['transform-origin'] ?? '0 0', box);
  return compose(translation(x, y), parseTransform(text, box.size), translation(-x, -y));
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
