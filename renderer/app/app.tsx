import { useComputed, type ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import type { CommandId } from '../../shared/commands';
import { shortcutOf } from '../commands/shortcut-text';
import { useApp } from '../ui/context/app-context';
import { lazyModule } from '../ui/context/lazy-module';
import { Announcements } from '../ui/panels/announcements';
import { SidePanel } from '../ui/panels/side-panel';
import { Stage } from '../ui/panels/stage';
import { StatusBar } from '../ui/panels/status-bar';
import { Toolbar } from '../ui/panels/toolbar';
import { Transport } from '../ui/panels/transport';

const useFilmstrip = lazyModule(() => import('../ui/panels/filmstrip'));

function LazyFilmstrip(): JSX.Element {
  const module = useFilmstrip();
  return module ? <module.Filmstrip /> : <div class="filmstrip" />;
}

const useInk = lazyModule(() => import('../ui/lesson-page/ink/ink-layer'));

function LazyInkLayer(): JSX.Element | null {
  const module = useInk();
  return module ? <module.InkLayer /> : null;
}

function ClassicHint(): JSX.Element {
  const { host, view, workspace } = useApp();
  const key = (id: CommandId): string => shortcutOf(id, host);
  const keys = [
    `${key('view.switch')}: ${view.activePane.value === 'profile' ? 'surface' : 'curve'}`,
    `${key('surface.steps')}: d = ${workspace.editor.surface.value.steps}`,
    `${key('file.savePoints')}: test.txt`,
    `${key('file.exportSurface')}: sample.off`,
    'Esc: leave',
    ...(workspace.documents.isUnsaved.value ? ['unsaved'] : []),
  ];
  return (
    <footer class="classic-hint">
      <p role="status">{workspace.messages.status}</p>
      <p>{keys.join('  ·  ')}</p>
    </footer>
  );
}

/** The stage stays in place in every mode, so that its WebGL contexts last. */
export function App({
  dialog,
  pageChrome,
}: {
  dialog: ReadonlySignal<JSX.Element | null>;
  pageChrome: ComponentChildren;
}): JSX.Element {
  const {
    view: { mode },
    lecture,
  } = useApp();
  const showsExercise = useComputed(() => lecture.exercise.shown.value !== null);
  const isNormal = mode.value === 'normal';
  const showsLesson = lecture.isOpen.value && mode.value !== 'classic';
  return (
    <div class="app" data-drawing={lecture.ink.isDrawing.value || undefined}>
      {pageChrome}
      {isNormal && <Toolbar />}
      <main>
        <h1 class="visually-hidden">3D Classroom</h1>
        <Announcements />
        <Stage />
        {showsLesson && <Transport />}
        {isNormal && lecture.isOwn.value && <LazyFilmstrip />}
      </main>
      {(isNormal || showsLesson || showsExercise.value) && <SidePanel />}
      {isNormal && <StatusBar />}
      {mode.value === 'classic' && <ClassicHint />}
      {showsLesson && <LazyInkLayer />}
      {dialog.value}
    </div>
  );
}
