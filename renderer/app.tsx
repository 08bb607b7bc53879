import type { JSX } from 'preact';
import { shortcutOf } from './commands/shortcut-text';
import { openDialogView } from './dialogs/dialog';
import { isUnsaved } from './files/session';
import { lessonName } from './lessons/active';
import { Transport } from './lessons/transport';
import { Banners } from './panels/banners';
import { SidePanel } from './panels/side-panel';
import { StatusBar } from './panels/status-bar';
import { Toolbar } from './panels/toolbar';
import { ProfilePane } from './profile/profile-pane';
import { surface } from './state/history';
import { status } from './state/messages';
import { activePane, mode } from './state/view';
import { SurfacePane } from './surface/surface-pane';

function ClassicHint(): JSX.Element {
  const keys = [
    `${shortcutOf('view.switch')}: ${activePane.value === 'profile' ? 'surface' : 'curve'}`,
    `${shortcutOf('surface.steps')}: d = ${surface.value.steps}`,
    `${shortcutOf('file.savePoints')}: test.txt`,
    `${shortcutOf('file.exportSurface')}: sample.off`,
    'Esc: leave',
    ...(isUnsaved.value ? ['unsaved'] : []),
  ];
  return (
    <footer class="classic-hint">
      <p role="status">{status}</p>
      <p>{keys.join('  ·  ')}</p>
    </footer>
  );
}

/** The two panes stay in place in every mode, so their WebGL contexts last. */
export function App(): JSX.Element {
  const isNormal = mode.value === 'normal';
  const showsLesson = lessonName.value !== null && mode.value !== 'classic';
  return (
    <div class="app">
      {isNormal && <Toolbar />}
      <main>
        <div class="panes">
          <ProfilePane />
          <SurfacePane />
          <Banners />
        </div>
        {showsLesson && <Transport />}
      </main>
      {(isNormal || showsLesson) && <SidePanel />}
      {isNormal && <StatusBar />}
      {mode.value === 'classic' && <ClassicHint />}
      {openDialogView.value}
    </div>
  );
}
