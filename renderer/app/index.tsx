// Start-up and wiring: picks the host, makes the studio, and joins both to the page.
import { effect } from '@preact/signals';
import { render } from 'preact';
import { InputError } from '../../shared/errors';
import { importTyped } from '../../shared/formats/read/import/from-table';
import type { Startup } from '../../shared/ipc';
import type { Parts } from '../commands/behaviour';
import { listenToClipboard } from '../commands/clipboard';
import { createCommands, type Commands } from '../commands/commands';
import { focusPane } from '../commands/focus';
import { listenToKeys } from '../commands/keyboard';
import { openLesson } from '../commands/lesson-commands';
import { listenToDrops, openFile } from '../commands/open-file';
import { AppContext } from '../context/app-context';
import { MotionContext } from '../controls/fields';
import { createDialogs } from '../dialogs/dialogs';
import { createElectronHost } from '../host/electron-host';
import type { Host } from '../host/host';
import { createStudio } from '../studio/studio';
import '../styles/index.css';
import { UNTITLED } from '../workspace/documents';
import { App } from './app';

function listenToEverything(parts: Parts, commands: Commands): void {
  const { host, workspace, view } = parts;
  const { attempt, showProblem } = workspace.messages;
  host.listen('command', commands.run);
  host.listen('openFile', (file) => attempt(() => openFile(parts, file)));
  host.listen('problem', (text) => showProblem(text));
  host.listen('exportProgress', workspace.progress.report);
  host.listen('saveAndClose', () =>
    attempt(async () => (await workspace.save()) && host.call('closeWindow'), 'Nothing was saved.'),
  );
  host.listen('fullScreenEnded', () => view.mode.value === 'presenting' && (view.mode.value = 'normal'));
  listenToKeys(parts, commands);
  listenToDrops(parts);
  listenToClipboard(workspace);
  window.addEventListener('resize', () => (view.windowHeight.value = innerHeight));
  window.addEventListener('error', ({ message }) => showProblem(message, 'Something went wrong:'));
  window.addEventListener('unhandledrejection', ({ reason }) => showProblem(reason, 'Something went wrong:'));
}

function keepWindowInStep({ host, view, workspace }: Parts, commands: Commands): void {
  const { documents, messages } = workspace;
  effect(
    () =>
      void Object.assign(document.documentElement.dataset, {
        theme: view.theme.value,
        mode: view.mode.value,
      }),
  );
  effect(() => {
    const state = {
      name: documents.own.value.name.value,
      unsaved: documents.isUnsaved.value,
      mode: view.mode.value,
      theme: view.chosenTheme.value,
    };
    messages.attempt(() => host.call('setWindowState', state));
  });
  effect(() => messages.attempt(() => host.call('setMenuState', commands.state.value)));
  workspace.keepWorkSafe();
}

async function openWhatWasAsked(parts: Parts, { options, file }: Startup): Promise<void> {
  if (options.points !== undefined) {
    const { parsePointList } = await import('../../shared/formats/read/point-list');
    const { design, inSpace } = importTyped(parsePointList(options.points));
    if (inSpace?.isFlat === false)
      throw new InputError('only a flat profile can be revolved; give each point as x,y');
    await parts.workspace.replaceDocument(() => ({ document: design, name: UNTITLED }));
  }
  if (file) await openFile(parts, file, options.control);
}

function start(host: Host): void {
  const studio = createStudio(host);
  const { workspace, view } = studio;
  const dialogs = createDialogs();
  const parts: Parts = {
    ...studio,
    host,
    dialogs,
    pictures: {
      picture: async (request) => (await import('../pictures/pictures')).makePicture(studio, request),
      handout: async () => (await import('../pictures/pictures')).makeHandout(studio),
    },
  };
  const commands = createCommands(parts);
  // A dialog would go on to edit a curve that it was not opened for.
  workspace.documents.shown.subscribe(dialogs.cancel);
  listenToEverything(parts, commands);

  workspace.messages.attempt(async () => {
    const startup = await host.call('start');
    [view.chosenTheme.value, view.mode.value, view.windowHeight.value] = [
      startup.theme,
      startup.mode,
      innerHeight,
    ];
    if (startup.resumed) {
      workspace.resume(startup.resumed);
      workspace.messages.showBanner({
        tone: 'notice',
        text: 'The window had to restart. Your document is as you left it.',
      });
    }
    keepWindowInStep(parts, commands);
    render(
      <AppContext.Provider value={{ ...parts, commands }}>
        <MotionContext.Provider value={view}>
          <App dialog={dialogs.view} />
        </MotionContext.Provider>
      </AppContext.Provider>,
      document.body,
    );
    focusPane(view, 'profile');
    await openWhatWasAsked(parts, startup).catch((error: unknown) => workspace.messages.showProblem(error));
    if (startup.options.lesson) await openLesson(parts, startup.options.lesson);
    await workspace.offerAbandonedWork();
  });
}

start(createElectronHost());
