import type { Command } from 'commander';
import { InputError } from '../../shared/errors';
import { FORMATS, namesOpeningAs } from '../../shared/formats/registry';
import { axisOf } from '../../shared/surface/settings';
import { chainOfInput, flattened, samplesOf, withInput } from './input';
import { notify } from './messages';
import { addProfileOptions, examples, withoutEffect, type Flags } from './options';
import { extensionsFor, outputFormat, writeOutput } from './output';

async function sample(file: string | undefined, flags: Flags): Promise<void> {
  const format = outputFormat(flags.output, 'profile', 'points');
  await withInput(file, flags, { control: true }, async (input) => {
    if ('mesh' in input)
      throw new InputError('this is a mesh, which has no curve to sample; "info" measures it');
    if (!input.isSized) notify(withoutEffect(flags, ['height'], 'on samples, unless the file is a drawing'));
    const { exportProfile } = await import('../../shared/formats/export');
    const curve = FORMATS[format].isDrawing && input.inSpace?.isFlat ? flattened(input, 'be drawn') : input;
    const axis = axisOf(curve.document.surface);
    const profile = { samples: samplesOf(curve, flags), chain: () => chainOfInput(curve), axis };
    await writeOutput(flags.output, await exportProfile(format, profile));
  });
}

export function addSample(program: Command): void {
  const command = program
    .command('sample')
    .description('write points on a curve, as in test.txt')
    .argument(
      '[file]',
      `a .bezier document, a drawing (${namesOpeningAs('drawing')}), a file of control points, or - for standard input`,
    )
    .option('--points <P>', 'the control points of one Bézier curve, each x,y or x,y,z')
    .option('--control', 'changes nothing: here a points file is always control points')
    .option('-o, --output <file>', `one of ${extensionsFor('profile')} (default: standard output)`)
    .addHelpText(
      'after',
      examples(
        'sample --points "0,0 10,20 30,-20 40,0" -o test.txt',
        'sample vase.bezier --samples 50 --spacing length -o vase.csv',
        'sample vase.bezier -o template.svg',
      ),
    )
    .action(sample);
  addProfileOptions(command);
}
