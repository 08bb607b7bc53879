import { activePane, chosenTheme, cutAway, flatShading, mode, wireframe } from '../state/view';
import { camera } from '../surface/scene';
import { fitViews, focusPane, lookFrom, toggleMode, zoomActivePane } from '../view-actions';
import { toggling, type Behaviour } from './behaviour';

const ZOOM_STEP = 1.25;

export const VIEW_COMMANDS = {
  'view.fit': { run: fitViews },
  'view.zoomIn': { run: () => zoomActivePane(ZOOM_STEP) },
  'view.zoomOut': { run: () => zoomActivePane(1 / ZOOM_STEP) },
  'view.front': { run: () => lookFrom('front') },
  'view.side': { run: () => lookFrom('side') },
  'view.top': { run: () => lookFrom('top') },
  'view.bottom': { run: () => lookFrom('bottom') },
  'view.home': { run: () => lookFrom('home') },
  'view.orthographic': {
    run: () => (camera.value = { ...camera.value, orthographic: !camera.value.orthographic }),
    checked: () => camera.value.orthographic,
  },
  'view.wireframe': toggling(wireframe),
  'view.flat': toggling(flatShading),
  'view.cutAway': {
    // The cut opens towards the camera, and then stays where it is as the view turns.
    run: () => (cutAway.value = cutAway.value === null ? Math.PI / 2 - camera.value.yaw : null),
    checked: () => cutAway.value !== null,
  },
  'view.light': {
    run: () => (chosenTheme.value = chosenTheme.value === 'light' ? 'dark' : 'light'),
    checked: () => chosenTheme.value === 'light',
  },
  'view.present': { run: () => toggleMode('presenting'), checked: () => mode.value === 'presenting' },
  'view.classic': { run: () => toggleMode('classic'), checked: () => mode.value === 'classic' },
  'view.switch': { run: () => focusPane(activePane.value === 'profile' ? 'surface' : 'profile') },
  'help.shortcuts': { run: async () => (await import('../dialogs/shortcuts-dialog')).showShortcuts() },
} satisfies Record<string, Behaviour>;
