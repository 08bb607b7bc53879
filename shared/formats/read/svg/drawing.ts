import type { Bounds, Chain } from '../../../curve/types';

/** One visible subpath, in mm with y up. x counts from the page's left edge. */
export interface DrawingShape {
  /** Its name in the drawing program, or else its element's. */
  readonly label: string;
  readonly chain: Chain;
  readonly closed: boolean;
  readonly bounds: Bounds;
  /** The x about which it turns, unless the user says otherwise. */
  readonly axis: number;
  readonly axisReason: 'centre line' | 'left edge';
}

export interface Drawing {
  /** At least one, largest first. A rectangle that fills the page comes last. */
  readonly shapes: readonly DrawingShape[];
}
