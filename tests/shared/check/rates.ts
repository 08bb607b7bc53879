import { checkFile } from '../../../shared/check/check-file';
import { NEW_DESIGN } from '../../../shared/document/document';
import { bezierProfile } from '../../../shared/document/kinds/chain/profile';
import { MISTAKES, student } from './students';

/** The programs whose faults were not named exactly: the one mistake, or none. Half are checked with no reference. */
export async function misjudged(mistake: (typeof MISTAKES)[number] | undefined, count: number) {
  const wrong = [];
  for (let i = 0; i < count; i++) {
    const { name, bytes, control, samples, steps, axis, about } = student(
      100_000 * (MISTAKES.indexOf(mistake) + 1) + i,
      mistake,
    );
    const hasReference = i % 2 === 1 || mistake === 'missing-end' || mistake === 'off-surface';
    const design = { ...NEW_DESIGN, profile: bezierProfile(control) };
    const { faults, revolution } = await checkFile(
      name,
      bytes,
      hasReference ? { design, samples, steps } : {},
    );
    const isFound =
      mistake || (revolution?.steps === steps && revolution.axis === axis && revolution.samples === samples);
    if (faults.map(({ kind }) => kind).join() !== (mistake ?? '') || !isFound)
      wrong.push(`${about} ${JSON.stringify(faults.map(({ message }) => message))}`);
  }
  return wrong;
}
