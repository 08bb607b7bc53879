import type { Chain } from '../curve/types';
import type { Design } from '../document/document';
import { counted } from '../words';
import { fault, type Finding } from './finding';

/** What the work should be. Each part is only held to if it is given. */
export interface Reference {
  readonly design?: Design;
  /** The design's curve, if it was given with z. */
  readonly inSpace?: Chain;
  /** On each segment of the curve; with no curve, or with a polyline, in all. */
  readonly samples?: number;
  readonly steps?: number;
  /** Of the turn, in degrees. */
  readonly angle?: number;
}

/** Whether the work was meant to be a surface of revolution. */
export const isSet = ({ design, samples, steps, angle }: Reference): boolean =>
  (design ?? samples ?? steps ?? angle) !== undefined;

export function countFault(name: 'sample' | 'step', found: number, asked = found): Finding[] {
  const what = `there ${found === 1 ? 'is' : 'are'} ${counted(found, name)}, where ${asked} were asked for`;
  return found === asked ? [] : [fault('off-surface', what)];
}
