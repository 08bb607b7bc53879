import { screenPoint } from '../../shared/curve/spaces';
import type { ViewMode } from '../../shared/ipc';
import { facingAngle } from '../panes/surface/camera';
import type { StagePart, Viewpoint } from '../panes/overlay';
import { toggling, type Behaviour, type CommandContext, type CommandGroup } from './behaviour';
import { focusPane } from './focus';

const ZOOM_STEP = 1.25;

export function viewCommands(context: CommandContext): CommandGroup<'view' | 'enlarge' | 'help'> {
  const { view, lecture, surface, dialogs } = context;
  const { activePane, chosenTheme, cutAway, enlarged, mode } = view;
  const { camera } = surface;

  const lookFrom = (viewpoint: Viewpoint): Behaviour => ({ run: () => surface.lookFrom(viewpoint) });

  const zoom = (factor: number): Behaviour => ({
    run() {
      const { size, input } = context[activePane.value];
      input.zoom(factor, screenPoint([size.value.width / 2, size.value.height / 2]));
    },
  });

  /** Enters a mode, or leaves it if it is on. */
  const modeCommand = (wanted: ViewMode): Behaviour => ({
    run() {
      mode.value = mode.value === wanted ? 'normal' : wanted;
      if (lecture.isOpen.value) view.tab.value = 'lesson';
      focusPane(view, 'profile');
    },
    checked: () => mode.value === wanted,
  });

  const enlarge = (part: StagePart): Behaviour => ({
    run() {
      enlarged.value = enlarged.value === part ? null : part;
      if (part !== 'board') activePane.value = part;
    },
    enabled: () => mode.value !== 'classic' && (part !== 'board' || lecture.hasBoard.value),
    checked: () => enlarged.value === part,
  });

  return {
    'view.fit': { run: context.fitViews },
    'view.zoomIn': zoom(ZOOM_STEP),
    'view.zoomOut': zoom(1 / ZOOM_STEP),
    'view.front': lookFrom('front'),
    'view.side': lookFrom('side'),
    'view.top': lookFrom('top'),
    'view.bottom': lookFrom('bottom'),
    'view.home': lookFrom('home'),
    'view.orthographic': {
      run: () => (camera.value = { ...camera.value, orthographic: !camera.value.orthographic }),
      checked: () => camera.value.orthographic,
    },
    'view.wireframe': toggling(view.wireframe),
    'view.flat': toggling(view.flatShading),
    'view.cutAway': {
      // The cut opens towards the camera, and then stays where it is as the view turns.
      run: () => (cutAway.value = cutAway.value === null ? facingAngle(camera.value) : null),
      checked: () => cutAway.value !== null,
    },
    'enlarge.profile': enlarge('profile'),
    'enlarge.surface': enlarge('surface'),
    'enlarge.board': enlarge('board'),
    'view.light': {
      run: () => (chosenTheme.value = chosenTheme.value === 'light' ? 'dark' : 'light'),
      checked: () => chosenTheme.value === 'light',
    },
    'view.present': modeCommand('presenting'),
    'view.classic': modeCommand('classic'),
    'view.switch': { run: () => focusPane(view, activePane.value === 'profile' ? 'surface' : 'profile') },
    'help.singleKeys': toggling(view.singleKeys),
    'help.shortcuts': { run: dialogs.showShortcuts },
  };
}
