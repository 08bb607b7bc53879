import type { Samples } from '../../curve/types';
import { InputError, type Notice } from '../../errors';
import { boundsOf } from '../../mesh/bounds';
import { fromUpright, Y_AXIS, type Axis } from '../axis';
import type { End, SurfaceSettings } from '../types';
import type { Path, Point } from './corner';

/** The finest detail kept, as a fraction of the size. It is at least 8 steps of a 32-bit float, which STL uses. */
const FINEST = 1e-6;

/** Beyond this many millimetres, or below its inverse, products of lengths leave a 32-bit float's range. */
const LARGEST = 1e15;

/** The side of the axis that sweeps more, or the right if they are much the same. */
function mainSide({ points }: Pick<Samples, 'points'>): 1 | -1 {
  let [right, left] = [0, 0];
  for (let i = 2; i < points.length; i += 2) {
    const [from, to] = [points[i - 2], points[i]];
    // The term in x alone decides for a level profile.
    const span = Math.abs(points[i + 1] - points[i - 1]) + FINEST * Math.abs(to - from);
    const crosses = from * to < 0;
    for (const x of [from, to]) {
      const swept = x * x * span * (crosses ? Math.abs(x / (to - from)) : 1);
      if (x > 0) right += swept;
      else left += swept;
    }
  }
  return left > 1.001 * right ? -1 : 1;
}

/** A length for a message. */
export const mm = (length: number): string => `${Number(length.toPrecision(4))} mm`;

/** What all the stages of making a section share: its scale, its side of the axis, and the notices so far. */
export class SectionContext {
  readonly notices: Notice[] = [];
  /** -1 when the work is done on the profile's mirror image. */
  readonly side: 1 | -1;
  /** -1 when it is done upside down, so that a vessel's closed end is always its lower one. */
  readonly up: 1 | -1;
  readonly radius: number;
  /** Corners closer than this are one. */
  readonly tolerance: number;
  /** Corners closer to the axis than this are on it, since the vertices of their rings would merge in a file. */
  readonly axisTolerance: number;

  /** A vessel's, from its floor to its rim, once that is known. */
  outside?: Path;

  private readonly axis: Axis;

  constructor(samples: Pick<Samples, 'points'>, settings: SurfaceSettings) {
    const { steps, angle, wall, closedEnd, axis = Y_AXIS } = settings;
    this.up = wall !== null && closedEnd === 'top' ? -1 : 1;
    this.axis = axis;
    const { min, max } = boundsOf(samples.points, 2);
    this.side = mainSide(samples);
    this.radius = this.side > 0 ? max[0] : -min[0];
    const size = Math.max(this.radius, max[1] - min[1]);
    if (size > 0 ? size > LARGEST || size < 1 / LARGEST : size !== 0)
      throw new InputError(`the profile is too ${size < 1 ? 'small' : 'large'} to make a solid of; scale it`);
    this.tolerance = FINEST * size;
    const stepRadians = (Math.abs(angle / steps) * Math.PI) / 180;
    this.axisTolerance = this.tolerance * Math.min(Math.max(2, 0.3 / stepRadians), 100);
  }

  /** Where the side that is not turned lies in the drawing. */
  get otherSide(): string {
    const names = this.axis.along === 'y' ? ['on the left', 'on the right'] : ['below it', 'above it'];
    return names[this.side > 0 ? 0 : 1];
  }

  /** What the user calls the end that is the lower one here. */
  get lowerEnd(): End {
    return this.up > 0 ? 'bottom' : 'top';
  }

  /** `describe` is given the place in words, as the user drew it. */
  addNotice(point: Point, describe: (place: string) => string, mend?: Notice['mend']): void {
    this.notices.push({ ...this.notice(point, describe), ...(mend && { mend }) });
  }

  refusal(point: Point, describe: (place: string) => string): InputError {
    const { message, at } = this.notice(point, describe);
    return new InputError(message, { at });
  }

  private notice({ x, y }: Point, describe: (place: string) => string): Notice {
    const at = fromUpright(this.axis, [this.side * x, this.up * y + 0]);
    const short = (value: number): number =>
      Math.abs(value) < this.tolerance ? 0 : Number(value.toPrecision(5));
    return { message: describe(`(${at.map(short).join(', ')})`), at };
  }
}
