import { Option, type Command } from 'commander';
import { unreadAssessment, type Assessment } from '../../shared/check/class/assessment';
import type { Reference } from '../../shared/check/reference';
import { asCsv, resultOf, type FileResult } from '../../shared/check/results';
import { namesOpeningAs } from '../../shared/formats/registry';
import { describeDiskError } from '../disk/errors';
import { asJson, asText } from './check-report';
import { withInput } from './input';
import { readInput } from './input-files';
import { badUsage, EXIT } from './messages';
import { angleOfTurn, examples, wholeFrom, type Flags } from './options';
import { print } from './output';

interface CheckFlags extends Pick<Flags, 'points' | 'control' | 'samples' | 'steps' | 'angle'> {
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
  angle,
}: CheckFlags): Promise<Reference> {
  let reference: Reference = { samples, steps, angle };
  if (against === undefined && points === undefined) return reference;
  await withInput(against, { points }, { control, needsCurve: true }, (input) => {
    if ('mesh' in input)
      throw badUsage('--against takes the curve that the mesh should come from, not another mesh');
    reference = { ...reference, design: input.document, inSpace: input.inSpace?.chain };
    return Promise.resolve();
  });
  return reference;
}

async function reportOn(file: string, reference: Reference): Promise<Assessment> {
  const { checkFile } = await import('../../shared/check/check-file');
  try {
    return await checkFile(file, await readInput(file), reference);
  } catch (error) {
    return unreadAssessment(describeDiskError(error));
  }
}

async function check(files: string[], flags: CheckFlags): Promise<void> {
  const reference = await referenceFrom(flags);
  const results: FileResult[] = [];
  for (const file of files) {
    results.push(resultOf(file, await reportOn(file, reference)));
  }
  await print([(flags.json ? asJson : flags.csv ? asCsv : asText)(results)]);
  if (results.some(({ ok }) => !ok)) process.exitCode = EXIT.fault;
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .summary("find the mistake in a student's mesh")
    .description(
      'Prove that a mesh is the surface of revolution that it should be, or say what is wrong with it. Each file is right, faulty or unproven. The exit code is 3 if any is faulty.',
    )
    .argument('<files...>', `${namesOpeningAs('mesh')} meshes, or points files such as test.txt`)
    .addOption(new Option('--against <file>', 'the curve that they should come from').conflicts('points'))
    .option('--points <P>', 'instead, its control points')
    .option('--control', 'read the points file of --against as control points')
    .option('--samples <N>', 'the samples that were asked for', wholeFrom(2))
    .option('--steps <D>', 'the steps that were asked for', wholeFrom(1))
    .option('--angle <DEGREES>', 'the angle that was asked for, if it is a part turn', angleOfTurn)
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
