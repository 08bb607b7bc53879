import type { Bounds, Chain } from '../../../curve/types';

/**
 * One visible subpath, or several that meet end to end, in mm with y up. x counts from the page's left edge.
 */
export interface DrawingShape {
  /** Its name in the drawing program, or else its element's. */
  readonly label: string;
  readonly chain: Chain;
  readonly closed: boolean;
  readonly bounds: Bounds;
  /** The x about which it turns, unless the user says otherwise. */
  readonly axis: number;
  /** An axis line is an upright line named "axis", as our templates have. */
  readonly axisReason: 'centre line' | 'left edge' | 'axis line';
}

export interface Drawing {
  /** At least one, largest first. A rectangle that fills the page comes last. */
  readonly shapes: readonly DrawingShape[];
  /** The x of the line between the first two shapes, when each is the other's mirror image. */
  readonly mirrorLine?: number;
  /** Set when the file gives no physical size: how many of its pixels its program takes for an inch. */
  readonly pixelsPerInch?: number;
}
