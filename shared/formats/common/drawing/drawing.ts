// What the SVG and DXF readers both give. Places are in mm on the page, with y up.
import type { Bounds, Chain } from '../../../curve/types';
import type { Axis } from '../../../surface/axis';
import type { Matrix } from './matrix';

export interface Paint {
  /** Shapes that are filled as one, so that one may be a hole in another, have the same `group`. */
  readonly fill?: { readonly group: number; readonly isEvenOdd: boolean };
  /** In mm. */
  readonly strokeWidth?: number;
  readonly layer?: string;
}

/** One visible subpath, or several that meet end to end. */
export interface DrawingShape extends Paint {
  /** Its name in the drawing program, or else its element's. */
  readonly label: string;
  readonly chain: Chain;
  readonly closed: boolean;
  readonly bounds: Bounds;
}

/** The outline round all the parts that hang together. */
export interface Whole {
  readonly shape: DrawingShape;
  /** They make one object, which no single shape shows. */
  readonly isDefault: boolean;
  /** The holes that it covers, and the pieces that lie apart from it. */
  readonly holes: number;
  readonly strays: number;
}

export interface Page {
  /** From the file's own coordinates. It only scales and moves them. */
  readonly matrix: Matrix;
  /** The file's own x and y axes mean something, as in CAD. */
  readonly hasOrigin: boolean;
  /** Set when the file gives no physical size: what was assumed. */
  readonly assumedSize?: string;
}

export interface Drawing extends Page {
  /** At least one, largest first. A rectangle that fills the page comes last. */
  readonly shapes: readonly DrawingShape[];
  readonly whole?: Whole;
  /** A line that the drawing itself marks as the axis. */
  readonly axisLine?: Axis;
}
