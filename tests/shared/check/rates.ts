import { checkFile } from '../../../shared/check/check-file';
import { NEW_DESIGN } from '../../../shared/document/document';
import { bezierProfile, chainProfile } from '../../../shared/document/kinds/chain/profile';
import { rightProgram } from './right-programs';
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

/** Checks varied right programs, perhaps spoilt, with their curve and counts and without. */
export async function verdictsOnVariety(count: number, spoil?: Parameters<typeof rightProgram>[1]) {
  const results = [];
  for (let seed = 0; seed < count; seed++) {
    const { bytes, control, style, slope } = rightProgram(seed, spoil);
    const cubics = Array.from({ length: style.segments }, (_, s) => ({
      points: control.slice(3 * s, 3 * s + 4),
    }));
    const design = { ...NEW_DESIGN, profile: chainProfile(cubics, false) };
    for (const reference of [{ design, samples: style.samples, steps: style.steps }, {}]) {
      const { verdict, faults, notes } = await checkFile('work.obj', bytes, reference);
      const [first] = [...faults, ...notes];
      results.push({
        verdict,
        slope,
        first,
        about: `${seed} ${'design' in reference} ${JSON.stringify(style)}: ${first?.message}`,
      });
    }
  }
  return results;
}
