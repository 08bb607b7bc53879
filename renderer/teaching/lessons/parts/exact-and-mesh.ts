// The exact volume and area beside those of the mesh.
import { chainPointAt } from '../../../../shared/curve/chain';
import type { Samples } from '../../../../shared/curve/types';
import { shapeOfDesign } from '../../../../shared/document/design-shape';
import type { Design } from '../../../../shared/document/document';
import { isUnitless } from '../../../../shared/document/profile';
import { polylineProfile } from '../../../../shared/document/kinds/polyline';
import { InputError, orRefusal } from '../../../../shared/errors';
import { memoised } from '../../../../shared/memoised';
import { meshMeasures } from '../../../../shared/surface/mesh-measures';
import type { Shape, SurfaceSettings } from '../../../../shared/surface/types';
import { asSentence } from '../../../../shared/words';
import { formatNumber } from '../../../kit/numbers';
import { asShown } from '../kit/arithmetic';
import { aligned, texIn } from '../kit/tex';
import { lettersOf } from '../kit/upright';
import { shownSamples } from './plain-mesh';
import { regionOf } from './region';
import type { SlideContext, Slide } from '../types';

/** Past this many samples, a second mesh of twice as many would slow a drag down. */
const MOST_DOUBLED_SAMPLES = 2000;

/** Filled, over a full turn, and of the region itself where a stack stands in for it. */
function fullSolid(
  { profile, sampling, surface }: Omit<Design, 'material'>,
  samples?: Samples,
): Shape | InputError {
  const full = { steps: Math.max(3, surface.steps), angle: 360, solid: true, wall: null, axis: surface.axis };
  const whole = profile.kind === 'formula' ? { ...profile, stack: undefined, sections: undefined } : profile;
  return orRefusal(() => shapeOfDesign({ profile: whole, sampling, surface: full }, samples));
}

const solids = memoised<Samples, WeakMap<SurfaceSettings, Shape | InputError>>(() => new WeakMap());

/** The document's samples as a full solid, or the reason why they make none. */
export function solidOf(now: SlideContext): Shape | InputError {
  const known = solids(shownSamples(now));
  const solid = known.get(now.surface) ?? fullSolid(now, shownSamples(now));
  known.set(now.surface, solid);
  return solid;
}

/** The same solid with a sample added between every two, and with twice the steps. */
function doubled(now: SlideContext): Shape | InputError | null {
  const { t } = shownSamples(now);
  if (t.length > MOST_DOUBLED_SAMPLES) return null;
  const { samples, tolerance } = now.sampling;
  const places = [...t].flatMap((value, i) => (i === 0 ? [value] : [(t[i - 1] + value) / 2, value]));
  return fullSolid({
    profile:
      now.profile.kind === 'formula'
        ? now.profile
        : polylineProfile(places.map((place) => chainPointAt(now.chain, place))),
    sampling: { ...now.sampling, samples: 2 * samples - 1, tolerance: tolerance && tolerance / 4 },
    surface: { ...now.surface, steps: 2 * Math.max(3, now.surface.steps) },
  });
}

export function comparingSlide(now: SlideContext): Slide {
  const shape = solidOf(now);
  const { volume, solidArea } = regionOf(now).exact;
  const measure = texIn(now.profile);
  const unit = (power: string): string => (isUnitless(now.profile) ? '' : `, mm${power}`);
  const { along, radius } = lettersOf(now.axis);
  const formulas = [
    aligned(
      `V &= \\pi \\oint ${radius}^2\\,d${along} = ${measure(volume, 5, 3)}`,
      `S_{\\text{total}} &= 2\\pi \\oint ${radius}\\,ds = ${measure(solidArea, 5, 2)}`,
    ),
  ];
  if (shape instanceof InputError)
    return { marks: [], formulas, note: asSentence(shape.message), slider: null };
  const error = (got: number, wanted: number): string =>
    `${formatNumber(100 * (asShown(got, 6) / asShown(wanted, 6) - 1), 2)}%`;
  const rowsOf = (name: string, mesh: Shape | InputError | null): string[][] => {
    if (!mesh || mesh instanceof InputError) return [];
    const got = meshMeasures(mesh);
    return [
      [name, formatNumber(got.volume, 6), formatNumber(got.area, 6)],
      ['error', error(got.volume, volume), error(got.area, solidArea)],
    ];
  };
  const rows = [
    ['', `V${unit('³')}`, `Total S${unit('²')}`],
    ['Exact', formatNumber(volume, 6), formatNumber(solidArea, 6)],
    ...rowsOf('Mesh', shape),
    ...rowsOf('Twice as fine', doubled(now)),
  ];
  return {
    marks: [],
    formulas,
    slider: null,
    board: { kind: 'table', rows },
    surface: { shape, wireframe: true, isMatte: true },
  };
}
