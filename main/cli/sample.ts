import { Option, type Command } from 'commander';
import { InputError } from '../../shared/errors';
import { formatOfFile, FORMATS, namesOpeningAs } from '../../shared/formats/registry';
import { PAPERS, type Paper, type TemplateKind } from '../../shared/formats/template/paper';
import { axisOf } from '../../shared/surface/settings';
import { chainOfInput, flattened, samplesOf, withInput } from './input';
import { badUsage, notify } from './messages';
import { addProfileOptions, examples, length, withoutEffect, type Flags } from './options';
import { extensionsFor, outputFormat, writeOutput } from './output';

interface SampleFlags extends Flags {
  readonly paper?: Paper;
  readonly rib?: boolean;
}

function templateKindOf({ output = '', paper, rib }: SampleFlags): TemplateKind | undefined {
  const format = formatOfFile(output);
  if (rib && format !== 'svg' && format !== 'dxf')
    throw badUsage('--rib needs an output that ends in .svg or .dxf');
  if (paper && format !== 'pdf') throw badUsage('--paper needs an output that ends in .pdf');
  if (format === 'pdf') return { paper: paper ?? 'a4' };
  return rib ? { rib: format === 'svg' ? 'svg' : 'dxf' } : undefined;
}

async function sample(file: string | undefined, flags: SampleFlags): Promise<void> {
  const template = templateKindOf(flags);
  const format = template ? 'svg' : outputFormat(flags.output, 'profile', 'points');
  await withInput(file, flags, { control: true }, async (input) => {
    if ('mesh' in input)
      throw new InputError('this is a mesh, which has no curve to sample; "info" measures it');
    if (!input.isSized) notify(withoutEffect(flags, ['height'], 'on samples, unless the file is a drawing'));
    const { exportProfile } = await import('../../shared/formats/export');
    const curve = FORMATS[format].isDrawing && input.inSpace?.isFlat ? flattened(input, 'be drawn') : input;
    const { document } = template ? flattened(input, 'be drawn') : curve;
    const design = {
      ...document,
      surface: { ...document.surface, wall: flags.wall ?? document.surface.wall },
    };
    if (format !== 'svg' || flags.rib) notify(withoutEffect(flags, ['wall'], 'except on a template'));
    if (template) {
      const { exportTemplate } = await import('../../shared/formats/export-template');
      return writeOutput(flags.output, [exportTemplate(design, template)]);
    }
    const profile = {
      samples: samplesOf(curve, flags),
      chain: () => chainOfInput(curve),
      axis: axisOf(design.surface),
      design,
    };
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
    .option(
      '-o, --output <file>',
      `one of ${extensionsFor('profile')}, or .pdf for a template on pages (default: standard output)`,
    )
    .addOption(new Option('--paper <size>', 'the pages of a .pdf (default: a4)').choices(Object.keys(PAPERS)))
    .option('--rib', "in an .svg or .dxf, the closed outline of a potter's rib")
    .option('--wall <MM>', 'show on a template the inside of a wall this thick', length)
    .addHelpText(
      'after',
      examples(
        'sample --points "0,0 10,20 30,-20 40,0" -o test.txt',
        'sample vase.bezier --samples 50 --spacing length -o vase.csv',
        'sample vase.bezier -o template.svg',
        'sample leg.bezier --paper letter -o leg.pdf',
      ),
    )
    .action(sample);
  addProfileOptions(command);
}
