import { Option, type Command } from 'commander';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { NEW_DOCUMENT } from '../../shared/document/document';
import { forSharing } from '../../shared/document/sharing';
import { InputError } from '../../shared/errors';
import { sharedPage } from '../../shared/formats/html/write';
import { namesOpeningAs, withoutExtension } from '../../shared/formats/registry';
import { LESSON_NAMES, type LessonName } from '../../shared/lessons';
import { flattened, withInput, type Input } from './input';
import {
  addProfileOptions,
  addSurfaceOptions,
  examples,
  givenAmong,
  SHAPING_FLAGS,
  type Flags,
} from './options';
import { outputFormat, writeOutput } from './output';

async function share(file: string | undefined, flags: Flags & { lesson?: LessonName }): Promise<void> {
  outputFormat(flags.output, 'page', 'html');
  const write = async (input: Input): Promise<void> => {
    if ('mesh' in input)
      throw new InputError(
        'this is a mesh, and a page opens on a curve; students can open a mesh in any page',
      );
    const isReshaped = givenAmong(flags, SHAPING_FLAGS).length > 0;
    const design = isReshaped
      ? (await import('./shape')).shapeOf(input, flags).design
      : flattened(input, 'be shared').document;
    const { writeDocument } = await import('../../shared/formats/bezier/bezier-file');
    const { checkSlidesInFull } = await import('../../shared/formats/bezier/check-slides');
    // A document's slides and its place in a lesson come along with its design.
    const document = forSharing({ ...NEW_DOCUMENT, ...design });
    checkSlidesInFull(document.slides ?? []);
    const text = writeDocument(document);
    const template = await readFile(new URL('../web/index.html', import.meta.url), 'utf8');
    const name = file && file !== '-' ? withoutExtension(basename(file)) : 'Untitled';
    await writeOutput(flags.output, [
      Buffer.from(sharedPage(template, { name, text, lesson: flags.lesson })),
    ]);
  };
  if ((file ?? flags.points ?? flags.formula) === undefined) await write({ document: NEW_DOCUMENT });
  else await withInput(file, flags, { control: flags.control, needsCurve: true, takesSlides: true }, write);
}

export function addShare(program: Command): void {
  const command = program
    .command('share')
    .description('write the whole app as one web page, open on a document and a lesson')
    .argument(
      '[file]',
      `a .bezier document, a drawing (${namesOpeningAs('drawing')}), or a points file (default: a new document)`,
    )
    .option('--points <P>', 'the control points of one Bézier curve, each x,y')
    .option('--control', 'read a points file as control points')
    .addOption(new Option('--lesson <name>', 'open on a lesson').choices(LESSON_NAMES))
    .option('-o, --output <file>', 'an .html file (default: standard output)')
    .addHelpText('after', examples('share vase.bezier --lesson volume -o class.html'))
    .action(share);
  addProfileOptions(addSurfaceOptions(command));
}
