import * as v from 'valibot';
import type { Bounds, Chain, Samples, Sampling } from '../../../curve/types';
import type { Vec } from '../../../curve/vector';
import { SECTION_NAMES } from '../../../formula/answer/sections';
import { approximationOf } from '../../../formula/region/approximate';
import { COORDINATES } from '../../../formula/region/edge';
import { holdsPoint, probeOf } from '../../../formula/region/pieces';
import { plotOf } from '../../../formula/region/plot';
import { sampleOutline } from '../../../formula/region/sample';
import { readStatements } from '../../../formula/statements';
import { withoutNoise } from '../../../rounding';
import type { Axis } from '../../../surface/axis';
import { numberBetween, coordinate, LIST, OBJECT, oneOf } from '../../field-schemas';
import type { Selection } from '../../points';
import { ProfileKind, type InField } from '../kind';
import { samplesOfStrip } from '../polyline';
import { handlesOf, snapStepOf, withHandleAt } from './handles';
import {
  boundsOfFormula,
  FLAT_QUESTIONS,
  formulaAsChain,
  formulaProfile,
  MOST_SLICES,
  outlineOf,
  scaleOf,
  type FormulaProfile,
} from './profile';
import { FORMULA_REGION } from './region';

const text = v.string('text in quotes');
const bound = v.optional(
  v.union([text, v.pipe(coordinate, v.transform(String))], 'a number, or text such as "pi/2"'),
  '',
);

const sliceCount = numberBetween(1, MOST_SLICES, { whole: true });
const MOST_PIECES = 64;

const inOwnUnits = (profile: FormulaProfile, place: Vec): Vec =>
  place.map((value, i) => value / scaleOf(profile)[i]);

/** A point in each piece that is chosen, with no more digits than it takes to stay there. */
function withPieceAt(profile: FormulaProfile, place: Vec, adds: boolean): FormulaProfile {
  const plot = plotOf(profile);
  const coordinate = COORDINATES.indexOf(plot.along);
  const { pieces = [], chosen: [clicked] = [] } = plotOf({ ...profile, inside: [place] }).choice ?? {};
  const before = (plot.choice?.chosen ?? []).map(
    ({ cells }) =>
      cells.map((cell) => probeOf(cell, coordinate)).reduce((a, b) => (b.area > a.area ? b : a)).point,
  );
  const others = before.filter((point) => !holdsPoint(clicked, coordinate, point));
  const wasChosen = others.length < before.length;
  if (wasChosen && !others.length) return profile;
  const inside = (adds ? [...others, ...(wasChosen ? [] : [place])] : [place]).map((point) => {
    const piece = pieces.find((each) => holdsPoint(each, coordinate, point));
    const rounded = [2, 3, 4, 6].map((digits) => point.map((value) => Number(value.toPrecision(digits))));
    return rounded.find((each) => piece && holdsPoint(piece, coordinate, each)) ?? point;
  });
  return formulaProfile({ ...profile, inside });
}

export class FormulaKind extends ProfileKind<FormulaProfile> {
  readonly fields = {
    formulas: v.array(text, LIST),
    from: bound,
    to: bound,
    letters: v.optional(
      v.record(v.pipe(v.string(), v.regex(/^[a-z]$/i, 'named by one letter')), coordinate, OBJECT),
      {},
    ),
    inside: v.optional(
      v.pipe(
        v.array(v.pipe(v.array(coordinate, LIST), v.length(2, 'a point such as [1, 0.5]')), LIST),
        v.maxLength(MOST_PIECES, `at most ${MOST_PIECES} points`),
      ),
    ),
    scale: v.optional(
      v.pipe(v.array(numberBetween(1e-9, 1e9), LIST), v.length(2, 'a pair such as [10, 10]')),
    ),
    stack: v.optional(v.strictObject({ of: oneOf(['washers', 'shells']), count: sliceCount }, OBJECT)),
    sections: v.optional(
      v.strictObject(
        {
          shape: oneOf(SECTION_NAMES),
          ratio: v.optional(numberBetween(1e-3, 1e3)),
          across: oneOf(['x', 'y']),
          slices: v.optional(sliceCount),
        },
        OBJECT,
      ),
    ),
    question: v.optional(oneOf(FLAT_QUESTIONS)),
  };
  override readonly samplesPer = 'profile';
  override readonly region = FORMULA_REGION;
  override readonly dragHint = 'Click a piece; drag a bound or the axis';
  readonly edits = {};
  override readonly refusal =
    'a formula has no points to edit; Curve > Convert to Bézier Chain gives it some';

  override checkSaved({ formulas }: FormulaProfile, inField: InField): void {
    inField(['formulas'], () => readStatements(formulas));
  }

  override restore(saved: FormulaProfile, inField: InField): FormulaProfile {
    return inField(['formulas'], () => formulaProfile(saved));
  }

  protected buildChain(profile: FormulaProfile): Chain {
    return approximationOf(outlineOf(profile)).chain;
  }

  override sample(profile: FormulaProfile, sampling: Sampling): Samples {
    return samplesOfStrip(sampleOutline(outlineOf(profile), sampling), plotOf(profile).isClosed);
  }

  override bounds(profile: FormulaProfile): Bounds {
    return boundsOfFormula(profile);
  }

  /** It has no millimetres until it is given a size. */
  override isUnitless({ scale }: FormulaProfile): boolean {
    return !scale;
  }

  override unitsOf = scaleOf;

  describe({ formulas }: FormulaProfile): string {
    return formulas.join(', ');
  }

  override nameOf(profile: FormulaProfile, index: number): string {
    return `${handlesOf(plotOf(profile))[index].end ? 'Upper' : 'Lower'} bound`;
  }

  override movePoints(profile: FormulaProfile, _selection: Selection, lead: number, to: Vec): FormulaProfile {
    return formulaProfile(withHandleAt(profile, plotOf(profile), lead, inOwnUnits(profile, to)));
  }

  override snapStep(profile: FormulaProfile): number {
    return snapStepOf(plotOf(profile));
  }

  override chooseAt(profile: FormulaProfile, place: Vec, adds: boolean): FormulaProfile {
    return withPieceAt(profile, inOwnUnits(profile, place), adds);
  }

  override withPoints(): null {
    return null;
  }

  /** It keeps its text, and notes how many mm its units are. Its axis moves with the drawing. */
  override scaled(
    profile: FormulaProfile,
    axis: Axis,
    across: number,
    along: number,
  ): { profile: FormulaProfile; axis: Axis } {
    const factors = axis.along === 'y' ? [across, along] : [along, across];
    const scale = factors.map((factor, i) => withoutNoise(factor * (profile.scale?.[i] ?? 1)));
    return {
      profile: formulaProfile({ ...profile, scale }),
      axis: { ...axis, at: withoutNoise(axis.at * across) },
    };
  }

  override toChain = formulaAsChain;
}
