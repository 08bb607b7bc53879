import * as v from 'valibot';
import type { Bounds, Chain, Samples, Sampling } from '../../../curve/types';
import type { Vec } from '../../../curve/vector';
import { approximationOf } from '../../../formula/approximate';
import { plotOf } from '../../../formula/plot';
import { sampleOutline } from '../../../formula/sample';
import { withoutNoise } from '../../../rounding';
import type { Axis } from '../../../surface/axis';
import { numberBetween, coordinate, LIST, OBJECT, oneOf } from '../../field-schemas';
import type { Selection } from '../../points';
import { ProfileKind, type InField } from '../kind';
import { samplesOfStrip } from '../polyline';
import { formulaAsChain, formulaProfile, MOST_SLICES, withBoundAt, type FormulaProfile } from './profile';
import { FORMULA_REGION } from './region';

const text = v.string('text in quotes');
const bound = v.optional(
  v.union([text, v.pipe(coordinate, v.transform(String))], 'a number, or text such as "pi/2"'),
  '',
);

export class FormulaKind extends ProfileKind<FormulaProfile> {
  readonly fields = {
    formulas: v.array(text, LIST),
    from: bound,
    to: bound,
    letters: v.optional(
      v.record(v.pipe(v.string(), v.regex(/^[a-z]$/i, 'named by one letter')), coordinate, OBJECT),
      {},
    ),
    scale: v.optional(
      v.pipe(v.array(numberBetween(1e-9, 1e9), LIST), v.length(2, 'a pair such as [10, 10]')),
    ),
    stack: v.optional(
      v.strictObject(
        { of: oneOf(['washers', 'shells']), count: numberBetween(1, MOST_SLICES, { whole: true }) },
        OBJECT,
      ),
    ),
  };
  override readonly samplesPer = 'profile';
  override readonly region = FORMULA_REGION;
  override readonly dragHint = 'Drag a bound, or the axis';
  readonly edits = {};
  override readonly refusal =
    'a formula has no points to edit; Curve > Convert to Bézier Chain gives it some';

  override restore(saved: FormulaProfile, inField: InField): FormulaProfile {
    return inField(['formulas'], () => formulaProfile(saved));
  }

  protected buildChain(profile: FormulaProfile): Chain {
    return approximationOf(plotOf(profile)).chain;
  }

  override sample(profile: FormulaProfile, sampling: Sampling): Samples {
    return samplesOfStrip(sampleOutline(plotOf(profile), sampling), plotOf(profile).isClosed);
  }

  override bounds(profile: FormulaProfile): Bounds {
    return plotOf(profile).bounds;
  }

  /** It has no millimetres until it is given a size. */
  override isUnitless({ scale }: FormulaProfile): boolean {
    return !scale;
  }

  describe({ formulas }: FormulaProfile): string {
    return formulas.join(', ');
  }

  override nameOf(_profile: FormulaProfile, index: number): string {
    return `${index ? 'Upper' : 'Lower'} bound`;
  }

  override movePoints(profile: FormulaProfile, _selection: Selection, lead: number, to: Vec): FormulaProfile {
    return withBoundAt(profile, lead, to);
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
