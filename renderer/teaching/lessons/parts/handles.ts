import type { LessonCurve } from '../types';

/** Something to try with a segment's own control points, which can be dragged only on a chain. */
export const withHandles = ({ profile }: LessonCurve, tryThis: string): string =>
  profile.kind === 'chain' ? tryThis : `Choose Curve > Convert to Bézier Chain. ${tryThis}`;
