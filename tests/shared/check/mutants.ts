import { checkFile } from '../../../shared/check/check-file';
import { NEW_DESIGN } from '../../../shared/document/document';
import { bezierProfile } from '../../../shared/document/kinds/chain/profile';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { CONTROL, fileOf, mutantsOf, PROGRAMS, run } from './programs';
import { isTurnOf, truthOf } from './same-surface';

/** Checks every `stride`th mutant of a program, with its curve and counts and without. */
export async function judgeMutants(name: string, n: number, d: number, stride = 1) {
  const program = PROGRAMS[name];
  const points = Array.from({ length: n }, (_, i) => program.profileAt(i / (n - 1)));
  const profile = program.isBezier ? bezierProfile(CONTROL) : polylineProfile(points);
  const reference = { design: { ...NEW_DESIGN, profile }, samples: n, steps: d };
  const original = run(program.text, program, n, d);
  const [tally, misjudged, seen] = [{}, [], new Set()];
  const mutants = mutantsOf(program.text).filter((_, i) => i % stride === 0);
  for (const { text, change } of [{ text: program.text, change: 'no change' }, ...mutants]) {
    const output = run(text, program, n, d);
    const bytes = output && fileOf(output, program.format);
    if (!bytes || seen.size === seen.add(bytes.toString()).size) continue;
    const truth = truthOf(output, original, program, n, d);
    const held = await checkFile(`work.${program.format}`, bytes, reference);
    const free = await checkFile(`work.${program.format}`, bytes, {});
    for (const key of [
      `${truth}, called ${held.verdict}`,
      `${truth}, with nothing given called ${free.verdict}`,
    ])
      tally[key] = (tally[key] ?? 0) + 1;
    const wronged = [held, free].find(({ verdict }) => verdict === 'faulty');
    if (truth === 'wrong' && held.verdict === 'right') misjudged.push(`${change}: wrong, but called right`);
    if (truth === 'right' && wronged) misjudged.push(`${change}: right, but ${wronged.faults[0].message}`);
    // With no curve any profile passes, so the mesh must then be the surface of the profile that was found.
    const { profile: found = [], steps, axis } = free.revolution ?? {};
    const canBeTold = axis === (program.isZUp ? 'z' : 'y') && found.every(([radius]) => radius >= 0);
    const isUnmoved = !free.notes.some(({ message }) => message.includes('parallel'));
    if (free.verdict === 'right' && canBeTold && isUnmoved && !isTurnOf(output, program, found, steps))
      misjudged.push(`${change}: called right, but it is not the turn of the profile that was found`);
    if (change === 'no change' && [truth, held.verdict, free.verdict].some((each) => each !== 'right'))
      misjudged.push(`the program itself is ${truth}, and called ${held.verdict} and ${free.verdict}`);
  }
  return { tally, misjudged };
}
