// The work on a formula that could keep the window waiting.
import { answerFor, type SizedAnswer } from '../../../shared/document/kinds/formula/answer';
import {
  formulaProfile,
  type FormulaFields,
  type FormulaProfile,
} from '../../../shared/document/kinds/formula/profile';
import { InputError, orRefusal } from '../../../shared/errors';
import type { Question } from '../../../shared/formula/answer/answer';
import type { FormulaError } from '../../../shared/formula/parse';
import type { OpenRegion } from '../../../shared/formula/region/search';
import type { Axis } from '../../../shared/surface/axis';

/** As plain data, with the place of the mistake and the ways to mend it, where there are any. */
export type Refusal = { readonly message: string } & Partial<
  Pick<FormulaError, 'text' | 'offset' | 'mended'> & Pick<OpenRegion, 'lines'>
>;

export function tryFormula(fields: FormulaFields): { problem?: Refusal } {
  const made = orRefusal(() => formulaProfile(fields));
  return made instanceof InputError ? { problem: { ...made, message: made.message } } : {};
}

export const answerJob = ({
  profile,
  axis,
  question,
}: {
  profile: FormulaProfile;
  axis: Axis;
  question: Question;
}): SizedAnswer => answerFor(profile, axis, question);
