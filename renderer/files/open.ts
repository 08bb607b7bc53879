import { batch } from '@preact/signals';
import type { Vec } from '../../shared/curve/vector';
import { NEW_DOCUMENT, type ClassroomDocument } from '../../shared/document/document';
import { bezierProfile, polylineProfile, type Profile } from '../../shared/document/profile';
import { describeError, describeNotice, InputError, type Notice } from '../../shared/errors';
import { readDocument } from '../../shared/formats/bezier-file';
import type { LoadedFile } from '../../shared/ipc';
import { runInBackground } from '../background/run';
import { call } from '../bridge';
import { runCommand } from '../commands/run';
import { counted } from '../../shared/words';
import { lesson, settledProfile } from '../state/history';
import { dismissNews, say, showBanner } from '../state/messages';
import { activePane, tab } from '../state/view';
import { fitSurface, openedMesh } from '../surface/scene';
import type { ExampleName } from './examples';
import { withProgress } from './progress';
import { mayReplaceDocument } from './save';
import { loadDocument, UNTITLED } from './session';

/** A lesson that is open goes on with the new curve. */
const withOpenLesson = (document: ClassroomDocument): ClassroomDocument => ({
  ...document,
  lesson: lesson.value,
});

export function profileFromPoints(points: readonly Vec[], control: boolean): Profile {
  if (points.some((point) => point.length > 2)) {
    throw new InputError(
      'the points have three coordinates, and only a flat profile can be revolved; give each as x and y',
    );
  }
  return control ? bezierProfile(points) : polylineProfile(points);
}

function offerCurve(name: string, profile: Profile): void {
  showBanner({
    tone: 'notice',
    text: `${name} holds ${counted(profile.points.length, 'point')}, which are revolved as they are.`,
    choices: [
      { label: 'Fit a curve', run: () => runCommand('curve.fit') },
      { label: 'Use as control points', run: () => runCommand('curve.asBezier') },
    ],
    applies: () => settledProfile.value === profile,
  });
}

/** Gives the notices, or null if the user thought better of it. Nothing changes until the file has been read whole. */
async function show(file: LoadedFile, control: boolean): Promise<readonly Notice[] | null> {
  const { id, name, bytes } = file;
  const job = new AbortController();
  const opened = await withProgress({ label: `Opening ${name}`, cancel: () => job.abort() }, () =>
    runInBackground('open', file, job.signal),
  );
  if (!opened) return null;
  if (opened.kind === 'mesh') {
    batch(() => {
      openedMesh.value = { name, bytes, display: opened.display };
      [activePane.value, tab.value] = ['surface', 'Surface'];
      dismissNews();
      fitSurface();
    });
    return opened.notices;
  }
  if (opened.kind === 'document') {
    if (!(await mayReplaceDocument())) return null;
    // Save must not write a document under a name that says it is something else.
    loadDocument(opened.document, name, /\.bezier$/i.test(name) ? { id, name } : null);
    return opened.notices;
  }
  if (opened.kind === 'drawing') {
    const chosen = await (await import('../dialogs/drawing-dialog')).chooseFromDrawing(name, opened.drawing);
    if (!chosen || !(await mayReplaceDocument())) return null;
    loadDocument(
      withOpenLesson({ ...NEW_DOCUMENT, profile: chosen.profile, sampling: chosen.sampling }),
      name,
    );
    return opened.notices;
  }
  const profile = profileFromPoints(opened.points, control);
  if (!(await mayReplaceDocument())) return null;
  loadDocument(withOpenLesson({ ...NEW_DOCUMENT, profile }), name);
  if (!control) offerCurve(name, profile);
  return opened.notices;
}

export async function openFile(file: LoadedFile, control = false): Promise<void> {
  const notices = await show(file, control).catch((error: unknown) => {
    throw error instanceof InputError ? new Error(describeError(error, file.name)) : error;
  });
  if (!notices) return;
  say(`Opened ${file.name}.`);
  if (notices.length > 0)
    showBanner({
      tone: 'notice',
      text: notices.map((notice) => describeNotice(notice, file.name)).join('\n'),
    });
  await call('noteOpened', file.id);
}

export async function chooseAndOpen(): Promise<void> {
  const file = await call('chooseFile');
  if (file) await openFile(file);
}

export async function newDocument(): Promise<void> {
  if (await mayReplaceDocument()) loadDocument(withOpenLesson(NEW_DOCUMENT), UNTITLED);
}

export async function openExample(name: ExampleName): Promise<void> {
  const { EXAMPLES } = await import('./examples');
  if (await mayReplaceDocument()) loadDocument(withOpenLesson(readDocument(EXAMPLES[name])), name);
}
