import { Option, type Command } from 'commander';
import type { Report } from '../../shared/check/check-file';
import type { Reference } from '../../shared/check/reference';
import { isSampled } from '../../shared/document/profile';
import { namesOpeningAs } from '../../shared/formats/registry';
import { describeDiskError } from '../disk/errors';
import { asCsv, asJson, asText, type Result } from './check-report';
import { samplesOf, withInput } from './input';
import { readInput } from './input-files';
import { badUsage, EXIT } from './messages';
import { examples, wholeFrom, type Flags } from './options';
import { print } from './output';

interface CheckFlags extends Pick<Flags, 'points' | 'control' | 'samples' | 'steps'> {
  readonly against?: string;
  readonly json?: boolean;
  readonly csv?: boolean;
}

async function referenceFrom({
  against,
  points,
  control = false,
  samples,
  steps,
}: CheckFlags): Promise<Reference> {
  let reference: Reference = { samples, steps };
  if (against === undefined && points === undefined) return reference;
  await withInput(against, { points }, { control, needsCurve: true }, (input) => {
    if ('mesh' in input)
      throw badUsage('--against takes the curve that the mesh should come from, not another mesh');
    const count =
      samples !== undefined && isSampled(input.document.profile)
        ? samplesOf(input, { samples }).count
        : samples;
    reference = { design: input.document, inSpace: input.inSpace?.chain, samples: count, steps };
    return Promise.resolve();
  });
  return reference;
}

async function reportOn(file: string, reference: Reference): Promise<Report> {
  const { checkFile, unreadable } = await import('../../shared/check/check-file');
  try {
    return await checkFile(file, await readInput(file), reference);
  } catch (error) {
    return unreadable(describeDiskError(error));
  }
}

async function check(files: string[], flags: CheckFlags): Promise<void> {
  const reference = await referenceFrom(flags);
  const results: Result[] = [];
  for (const file of files) {
    const { summary, faults, notes } = await reportOn(file, reference);
    const [inFaults, inNotes] = [faults, notes].map((all) =>
      all.map(({ kind, message }) => ({ kind, message })),
    );
    results.push({ file, ok: faults.length === 0, summary, faults: inFaults, notes: inNotes });
  }
  await print([(flags.json ? asJson : flags.csv ? asCsv : asText)(results)]);
  if (results.some(({ ok }) => !ok)) process.exitCode = EXIT.fault;
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .summary("find the mistake in a student's mesh")
    .description(
      'Say what the program that wrote a surface of revolution got wrong. The exit code is 3 if any file has a fault.',
    )
    .argument('<files...>', `${namesOpeningAs('mesh')} meshes, or points files such as test.txt`)
    .addOption(new Option('--against <file>', 'the curve that they should come from').conflicts('points'))
    .option('--points <P>', 'instead, its control points')
    .option('--control', 'read the points file of --against as control points')
    .option('--samples <N>', 'the samples that were asked for', wholeFrom(2))
    .option('--steps <D>', 'the steps that were asked for', wholeFrom(1))
    .option('--json', 'print one JSON object')
    .addOption(new Option('--csv', 'print a row for each file, for a spreadsheet').conflicts('json'))
    .addHelpText(
      'after',
      examples(
        'check sample.off',
        'check test.txt --points "0,0 10,20 30,-20 40,0"',
        'check class/*.obj --against vase.bezier --steps 36 --csv',
      ),
    )
    .action(check);
}
