// Start-up and wiring: makes the studio, and joins it to a host and to the page.
import { effect } from '@preact/signals';
import { render, type ComponentChildren } from 'preact';
import type { CommandContext } from '../commands/behaviour';
import { listenToClipboard } from '../commands/clipboard';
import { createCommands, type Commands } from '../commands/commands';
import { commitField, focusPane, watchTyping } from '../commands/focus';
import { glideBetweenSlides } from '../commands/gliding';
import { keepFocus } from '../commands/keep-focus';
import { listenToKeys } from '../commands/keyboard';
import { listenToDrops, openAsked, openFile } from '../commands/open-file';
import { AppContext } from '../ui/context/app-context';
import { MotionContext } from '../kit/controls/fields';
import { createDialogs } from '../ui/dialogs/dialogs';
import type { Host } from '../host/host';
import { createStudio, type Studio } from '../commands/studio';
import { NOTHING_SAVED } from '../workspace/messages';
import '../kit/styles/index.css';
import { App } from './app';

function listenToEverything(context: CommandContext, commands: Commands): void {
  const { host, workspace, view } = context;
  const { attempt, showProblem } = workspace.messages;
  host.listen('command', commands.run);
  host.listen('openFile', (file) => attempt(() => openFile(context, file)));
  host.listen('problem', (text) => showProblem(text));
  host.listen('exportProgress', workspace.progress.report);
  host.listen('saveAndClose', () => {
    commitField();
    attempt(async () => (await workspace.save()) && host.call('closeWindow'), NOTHING_SAVED);
  });
  window.addEventListener('beforeunload', commitField);
  host.listen('fullScreenEnded', () => view.mode.value === 'presenting' && (view.mode.value = 'normal'));
  listenToKeys(context, commands);
  keepFocus(view);
  glideBetweenSlides(context);
  listenToDrops(context);
  listenToClipboard(context);
  window.addEventListener('resize', () => (view.windowHeight.value = innerHeight));
  window.addEventListener('error', ({ message }) => showProblem(message, 'Something went wrong:'));
  window.addEventListener('unhandledrejection', ({ reason }) => showProblem(reason, 'Something went wrong:'));
}

function keepWindowInStep({ host, view, workspace }: CommandContext, commands: Commands): void {
  const { documents, messages } = workspace;
  const isTyping = watchTyping();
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
      unsaved: documents.isUnsaved.value || (isTyping.value && !documents.showsExample.value),
      mode: view.mode.value,
      theme: view.chosenTheme.value,
    };
    messages.attempt(() => host.call('setWindowState', state));
  });
  effect(() => messages.attempt(() => host.call('setMenuState', commands.state.value)));
  workspace.keepWorkSafe();
}

/** `pageChrome` is what the host has drawn in the page, for want of native menus and dialogs. */
export function start(host: Host, pageChrome?: ComponentChildren): Studio {
  const studio = createStudio(host);
  const { workspace, view } = studio;
  const dialogs = createDialogs();
  const context: CommandContext = {
    ...studio,
    host,
    dialogs,
    pictures: {
      picture: async (request) => (await import('../ui/pictures/pictures')).makePicture(studio, request),
      clip: async (choice) => (await import('../ui/pictures/clip')).makeClip(studio, choice),
      handout: async (choice) => (await import('../ui/pictures/pictures')).makeHandout(studio, choice),
    },
  };
  const commands = createCommands(context);
  // A dialog would go on to edit a curve that it was not opened for.
  workspace.documents.shown.subscribe(dialogs.cancel);
  listenToEverything(context, commands);

  workspace.messages.attempt(async () => {
    const startup = await host.call('start');
    [view.chosenTheme.value, view.mode.value, view.windowHeight.value] = [
      startup.theme,
      startup.mode,
      innerHeight,
    ];
    workspace.printCheck.printer.value = startup.printer;
    studio.lecture.practice.attempts.value = startup.attempts;
    if (startup.resumed) workspace.resume(startup.resumed);
    keepWindowInStep(context, commands);
    render(
      <AppContext.Provider value={{ ...context, commands }}>
        <MotionContext.Provider value={view}>
          <App dialog={dialogs.view} pageChrome={pageChrome} />
        </MotionContext.Provider>
      </AppContext.Provider>,
      document.body,
    );
    focusPane(view, 'profile');
    await openAsked(context, startup);
    if (startup.notice) workspace.messages.showBanner({ tone: 'notice', text: startup.notice });
    await workspace.offerAbandonedWork();
  });
  return studio;
}
