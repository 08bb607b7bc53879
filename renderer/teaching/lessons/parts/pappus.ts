import type { Vec } from '../../../../shared/curve/vector';
import { InputError } from '../../../../shared/errors';
import { dots, fill, label, line, type DotShape, type Mark } from '../../../../shared/figure/marks';
import { surfacePoint } from '../../../../shared/surface/surface-point';
import { arithmetic } from '../kit/arithmetic';
import { curveLine, sampled } from '../kit/drawing';
import { evenSlider } from '../kit/slider';
import { aligned, coloured, texUnit } from '../kit/tex';
import { lettersOf, marksInDrawing, upright } from '../kit/upright';
import { regionOf } from './region';
import type { SlideContext, Slide } from '../types';

import { solidOf } from './exact-and-mesh';

export function pappusSlide(now: SlideContext): Slide {
  const { axis, palette, t } = now;
  const chain = upright(now);
  // A centroid's coordinate is its distance from the axis only if that goes through the origin.
  const mean = `\\bar ${axis.at ? 'r' : lettersOf(axis).across}`;
  const {
    exact: { region, curve },
    polygons,
  } = regionOf(now);
  const [ofRegion, ofCurve] = palette.series;
  const radius = Math.abs(region.centroid[0]);
  const solid = solidOf(now);
  const shape = solid instanceof InputError ? undefined : solid;
  const steps = shape?.steps ?? now.surface.steps;
  const sweptSteps = Math.round(t * steps);
  const journey = (centroid: Vec, colour: string, shape: DotShape): Mark[] => {
    const [whole, done] = [1, sweptSteps / steps].map((turns) =>
      sampled(72, (fraction) => surfacePoint(centroid, 2 * Math.PI * turns * fraction)),
    );
    return [
      line(whole, colour, 1.2, 'dashed'),
      line(done, colour, 3),
      dots(done.slice(-1), colour, 11, shape),
    ];
  };
  const product = (lead: string, distance: number, size: number, power: number): string[] => {
    const { factor, equals, result } = arithmetic((shown) => 2 * Math.PI * shown(distance) * shown(size), 4);
    return [
      `${lead} = 2\\pi \\cdot ${factor(distance)} \\cdot ${factor(size)}`,
      `&${equals} ${result}${texUnit(now.profile, power)}`,
    ];
  };
  const curveCentroid = [region.side * curve.centroid[0], curve.centroid[1]];
  return {
    marks: marksInDrawing(axis, [
      ...polygons.map((polygon) =>
        fill(
          polygon.map(([x, y]) => [region.side * Math.max(x, 0), y]),
          ofRegion,
          0.25,
        ),
      ),
      curveLine(chain, ofCurve, 3),
      line([[0, region.centroid[1]], region.centroid], ofRegion, 2),
      line([[0, curveCentroid[1]], curveCentroid], ofCurve, 2),
      dots([region.centroid], ofRegion, 11),
      dots([curveCentroid], ofCurve, 9, 'diamond'),
      label(region.centroid, 'centroid of A', ofRegion),
      label(curveCentroid, 'centroid of L', ofCurve),
    ]),
    drawsCurve: true,
    tryThis:
      now.profile.kind === 'formula'
        ? 'Drag the axis away from the region. The area stays, and the volume grows with the centroid’s distance.'
        : undefined,
    slider: evenSlider('turn', sweptSteps / steps, 0, 360, '°'),
    formulas: [
      aligned(
        ...product(`V &= 2\\pi\\,${coloured(ofRegion, `${mean}_A\\,A`)}`, radius, region.area, 3),
        ...product(`S &= 2\\pi\\,${coloured(ofCurve, `${mean}_L\\,L`)}`, curve.centroid[0], curve.length, 2),
      ),
    ],
    surface: {
      shape,
      sweptSteps: shape && sweptSteps,
      isMatte: true,
      marks: [
        ...journey(curve.centroid, ofCurve, 'diamond'),
        ...journey([radius, region.centroid[1]], ofRegion, 'disc'),
      ],
    },
  };
}
