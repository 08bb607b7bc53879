import type { Vec } from '../../shared/curve/vector';
import { parsePointList } from '../../shared/formats/read/point-list';
import { chainProfile } from '../../shared/document/chain-profile';
import type { Suggestion } from './types';

/** A curve from the control points of its segments, written as on the command line. */
export function suggest(label: string, ...segments: string[]): Suggestion {
  const chain = segments.map((text): { points: Vec[] } => ({ points: parsePointList(text) }));
  return { label, profile: chainProfile(chain, false) };
}

export const ARCHED_CUBIC = suggest('Use a plain cubic', '10,0 75,10 85,80 20,100');
