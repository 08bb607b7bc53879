import { chainProfile } from '../../../../shared/document/kinds/chain/profile';
import { NEW_DESIGN, type Design } from '../../../../shared/document/document';
import { CATMULL_ROM_DEFAULTS } from '../../../../shared/document/kinds/catmull-rom';
import { controlPoint } from '../../../../shared/document/points';
import type { Profile } from '../../../../shared/document/profile';
import { parsePointList } from '../../../../shared/formats/points/point-list';

/** Finer than a new document, so that the surface shows the curve and not its samples. */
export const exampleOf = (profile: Profile): Design => ({
  ...NEW_DESIGN,
  profile,
  sampling: { ...NEW_DESIGN.sampling, samples: 33 },
  surface: { ...NEW_DESIGN.surface, steps: 60 },
});

/** A chain from the control points of its segments, written as on the command line. */
export const chainOfText = (...segments: string[]): Profile =>
  chainProfile(
    segments.map((text) => ({ points: parsePointList(text) })),
    false,
  );

export const bezierExample = (...segments: string[]): Design => exampleOf(chainOfText(...segments));

export const pointsExample = (text: string): Design =>
  exampleOf({
    kind: 'catmull-rom',
    points: parsePointList(text).map((point) => controlPoint(point)),
    closed: false,
    ...CATMULL_ROM_DEFAULTS,
  });

/** The degree follows from the number of knots. */
export function splineExample(
  text: string,
  knots: readonly number[],
  weights: readonly number[] = [],
): Design {
  const points = parsePointList(text).map((point, i) => controlPoint(point, weights[i]));
  return exampleOf({ kind: 'spline', points, knots, degree: knots.length - points.length - 1 });
}
