// What the SVG and DXF readers both give. Places are in mm on the page, with y up.
import type { Bounds, Chain } from '../../../curve/types';
import type { StrokeStyle } from '../../../polygon/clipper';
import type { Axis } from '../../../surface/axis';
import type { Matrix } from './matrix';

export interface Paint {
  /** Shapes that are filled as one, so that one may be a hole in another, have the same `group`. */
  readonly fill?: { readonly group: number; readonly isEvenOdd: boolean; readonly colour: string };
  /** In mm. It is uneven if it is dashed or stretched, so that one width does not describe it. */
  readonly stroke?: StrokeStyle & { readonly isUneven: boolean; readonly isDashed?: boolean };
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
export interface Silhouette {
  readonly shape: DrawingShape;
  /** They make one object, which no single shape shows. */
  readonly isDefault: boolean;
  /** How many holes it covers, and how many pieces lie apart from it. */
  readonly holes: number;
  readonly detached: number;
  /** It spans gaps between the parts that are wide enough to see. */
  readonly bridgesGaps?: boolean;
  readonly omitsBoldStrokes?: boolean;
}

export interface FileCoordinates {
  /** From them to the page. It only scales and moves them. */
  readonly matrix: Matrix;
  /** The file's own x and y axes mean something, as in CAD. */
  readonly hasOrigin: boolean;
  /** Set when the file gives no physical size: what was assumed. */
  readonly assumedSize?: string;
}

export interface Drawing extends FileCoordinates {
  /** At least one, largest first. A rectangle that fills the page comes last. */
  readonly shapes: readonly DrawingShape[];
  readonly silhouette?: Silhouette;
  /** A line that the drawing itself marks as the axis. */
  readonly axisLine?: Axis;
  /** A dashed line as long as the drawing, which may be its axis or only a guide. */
  readonly dashedLine?: Axis;
}
