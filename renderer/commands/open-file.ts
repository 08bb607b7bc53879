import { mayBeWork } from '../../shared/check/class/roster';
import { chainProfile } from '../../shared/document/kinds/chain/profile';
import { isClosed } from '../../shared/document/points';
import { InputError } from '../../shared/errors';
import { importTyped, seemsToLie } from '../../shared/formats/import/from-table';
import { isPhoto } from '../../shared/formats/photo/header';
import { isZipName } from '../../shared/formats/zip/format';
import type { LoadedFile, Startup } from '../../shared/ipc';
import { counted } from '../../shared/words';
import { UNTITLED } from '../workspace/documents';
import type { CommandContext } from './behaviour';
import { fromDroppedFolders, fromFiles } from './handed-in';
import { openLesson } from './lesson-commands';
import { openPhoto } from './photo';

export async function fitCurve({ workspace: { editor, messages }, dialogs }: CommandContext): Promise<void> {
  const profile = editor.settledProfile.value;
  const fit = await dialogs.chooseFit(profile);
  if (!fit) return;
  editor.replaceAndFit(chainProfile(fit.chain, isClosed(profile)));
  messages.say(fit.description);
}

/** Opens a file that was chosen, dropped or named. Of bare points it offers to make a curve. */
export async function openFile(context: CommandContext, file: LoadedFile, control = false): Promise<void> {
  const { editor, messages, marking, open } = context.workspace;
  const { previewImport } = context.dialogs;
  if (isPhoto(file.name, file.bytes)) return openPhoto(context, file.name, file.bytes);
  if (isZipName(file.name))
    return marking.open([{ path: file.name, read: () => Promise.resolve(file.bytes) }]);
  if ((await open(file, { control, previewImport })) !== 'bare points' || control) return;
  const profile = editor.settledProfile.value;
  const hint = seemsToLie(profile) ? ' Their axis may be x.' : '';
  messages.showBanner({
    tone: 'notice',
    text: `${file.name} holds ${counted(profile.points.length, 'point')}, which are revolved as they are.${hint}`,
    choices: [
      { label: 'Fit a curve', run: () => fitCurve(context) },
      { label: 'Use as control points', run: () => context.workspace.reshape('asBezier') },
      { label: 'Axis and unit…', run: () => open(file, { preview: true, previewImport }) },
    ],
    applies: () => editor.settledProfile.value === profile,
  });
}

/** Opens what the command line, a shared page or a link asks for. */
export async function openAsked(
  context: CommandContext,
  { options, file }: Pick<Startup, 'options' | 'file'>,
): Promise<void> {
  const { documents, messages, replaceDocument } = context.workspace;
  const before = documents.own.value;
  try {
    if (options.points !== undefined) {
      const { parsePointList } = await import('../../shared/formats/points/point-list');
      const { design, inSpace } = importTyped(parsePointList(options.points));
      if (inSpace?.isFlat === false)
        throw new InputError('only a flat profile can be revolved; give each point as x,y');
      await replaceDocument(() => ({ document: design, name: UNTITLED }));
    }
    if (file) await openFile(context, file, options.control);
  } catch (error) {
    messages.showProblem(error);
  }
  const keptOwnWork = documents.own.value === before && documents.isUnsaved.value;
  if (options.lesson && !keptOwnWork) await openLesson(context, options.lesson);
}

export function listenToDrops(context: CommandContext): void {
  const { attempt, showBanner } = context.workspace.messages;
  window.addEventListener('dragover', (event) => event.preventDefault());
  window.addEventListener('drop', (event) => {
    event.preventDefault();
    const files = Array.from(event.dataTransfer?.files ?? []);
    const [file, ...others] = files;
    if (!file) return;
    const inFolders = fromDroppedFolders(
      Array.from(event.dataTransfer?.items ?? []).filter(({ kind }) => kind === 'file'),
    );
    const isClass = files.filter(({ name }) => mayBeWork(name)).length > 1;
    attempt(async () => {
      const work = (await inFolders) ?? (isClass ? fromFiles(files, context.host.folderOf) : undefined);
      if (work?.length === 0) throw new InputError(`the folder ${file.name} is empty`);
      if (work) return context.workspace.marking.open(work);
      await openFile(context, await context.host.loadDropped(file));
      if (others.length > 0)
        showBanner({ tone: 'notice', text: `One file opens at a time, so only ${file.name} was taken.` });
    });
  });
}
