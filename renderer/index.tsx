import { effect } from '@preact/signals';
import { render } from 'preact';
import { NEW_DOCUMENT } from '../shared/document/document';
import type { Startup } from '../shared/ipc';
import { App } from './app';
import { call, listen } from './bridge';
import { listenToKeys } from './commands/keyboard';
import { menuState, runCommand } from './commands/run';
import { listenToDrops } from './files/drop';
import { openFile, profileFromPoints } from './files/open';
import { reportProgress } from './files/progress';
import { keepWorkSafe, offerAbandonedWork, resume } from './files/recovery';
import { saveDocument } from './files/save';
import { documentName, isUnsaved, loadDocument, UNTITLED } from './files/session';
import { openLesson } from './lessons/navigation';
import { listenToClipboard } from './profile/clipboard';
import { attempt, showBanner, showProblem } from './state/messages';
import { chosenTheme, mode, theme, windowHeight } from './state/view';
import './styles/index.css';
import { fitViews, focusPane } from './view-actions';

function listenToEverything(): void {
  listen('command', runCommand);
  listen('openFile', (file) => attempt(() => openFile(file)));
  listen('problem', (text) => showProblem(text));
  listen('exportProgress', reportProgress);
  listen('saveAndClose', () =>
    attempt(async () => (await saveDocument()) && call('closeWindow'), 'Nothing was saved.'),
  );
  listen('fullScreenEnded', () => (mode.value = 'normal'));
  listenToKeys();
  listenToDrops();
  listenToClipboard();
  window.addEventListener('resize', () => (windowHeight.value = innerHeight));
  window.addEventListener('error', ({ message }) => showProblem(message, 'Something went wrong:'));
  window.addEventListener('unhandledrejection', ({ reason }) => showProblem(reason, 'Something went wrong:'));
}

function keepWindowInStep(): void {
  effect(
    () => void Object.assign(document.documentElement.dataset, { theme: theme.value, mode: mode.value }),
  );
  effect(() => {
    const state = {
      name: documentName.value,
      unsaved: isUnsaved.value,
      mode: mode.value,
      theme: chosenTheme.value,
    };
    attempt(() => call('setWindowState', state));
  });
  effect(() => attempt(() => call('setMenuState', menuState.value)));
  keepWorkSafe();
}

async function openWhatWasAsked({ options, file }: Startup): Promise<void> {
  if (options.points !== undefined) {
    const { parsePointList } = await import('../shared/formats/read/point-list');
    loadDocument(
      { ...NEW_DOCUMENT, profile: profileFromPoints(parsePointList(options.points), true) },
      UNTITLED,
    );
  }
  if (file) await openFile(file, options.control);
}

async function start(): Promise<void> {
  listenToEverything();
  const startup = await call('start');
  [chosenTheme.value, mode.value, windowHeight.value] = [startup.theme, startup.mode, innerHeight];
  if (startup.resumed) {
    resume(startup.resumed);
    showBanner({ tone: 'notice', text: 'The window had to restart. Your document is as you left it.' });
  }
  fitViews();
  keepWindowInStep();
  render(<App />, document.body);
  focusPane('profile');
  await openWhatWasAsked(startup).catch((error: unknown) => showProblem(error));
  if (startup.options.lesson) await openLesson(startup.options.lesson);
  await offerAbandonedWork();
}

attempt(start);
