import type { Command } from 'commander';
import { NEW_DOCUMENT } from '../../shared/document/document';
import { isUnitless } from '../../shared/document/profile';
import { FORMATS, namesOpeningAs } from '../../shared/formats/registry';
import { withYUp } from '../../shared/formats/common/mesh/mesh-file';
import { standingSolidOf } from './formula';
import { withInput } from './input';
import { notify } from './messages';
import { addProfileOptions, addSurfaceOptions, examples, type Flags } from './options';
import { extensionsFor, outputFormat, writeOutput } from './output';

async function revolve(file: string | undefined, flags: Flags): Promise<void> {
  const format = outputFormat(flags.output, 'mesh', 'off');
  await withInput(file, flags, { control: flags.control }, async (input) => {
    const { exportMesh, exportNotices } = await import('../../shared/formats/export');
    const source =
      'mesh' in input
        ? { mesh: withYUp(input) }
        : (standingSolidOf(input.document, flags) ?? (await import('./shape')).shapeOf(input, flags));
    if ('design' in source && isUnitless(source.design.profile) && FORMATS[format].forPrinting)
      notify([{ message: 'a formula has no size, so one unit is 1 mm; --height gives it one' }]);
    const { material } = 'mesh' in input ? NEW_DOCUMENT : input.document;
    await writeOutput(flags.output, await exportMesh(format, source, material));
    // The only notice about a shape is that it is an open surface.
    const fix = 'shape' in source ? ' (--solid or --wall MM)' : '';
    notify(
      exportNotices(format, source).map(({ message }) => ({ message: message + fix })),
      flags.output,
    );
  });
}

export function addRevolve(program: Command): void {
  const command = program
    .command('revolve')
    .description('turn a profile about an axis and write the mesh, as in sample.off')
    .argument(
      '[file]',
      `a .bezier document, a drawing (${namesOpeningAs('drawing')}), a file of points on the profile, a mesh to convert (${namesOpeningAs('mesh')}), or - for standard input`,
    )
    .option('--points <P>', 'the control points of one Bézier curve, each x,y')
    .option('--control', 'read a points file as control points')
    .option('-o, --output <file>', `one of ${extensionsFor('mesh')} (default: OFF on standard output)`)
    .addHelpText(
      'after',
      examples(
        'revolve test.txt --steps 36 -o sample.off',
        'revolve vase.bezier --tolerance 0.02 --steps 180 --wall 2 -o vase.stl',
        'revolve pawn.svg --height 50 --solid -o pawn.3mf',
        'revolve knob.svg --height 20 --solid --socket bottom:6:12 --fine -o knob.stl',
        'revolve jar.bezier --lid -o lid.stl',
        'revolve nozzle.csv --about x --unit m --wall 2 -o nozzle.stl',
        'revolve --formula x --formula x^2 --about y=2 --solid --height 40 -o solid.stl',
        'revolve sample.off -o sample.glb',
      ),
    )
    .action(revolve);
  addProfileOptions(addSurfaceOptions(command));
}
