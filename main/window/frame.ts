import { BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron';
import { APP_NAME } from '../../shared/about';
import type { ViewMode, WindowState } from '../../shared/ipc';
import type { Settings, SettingValues } from '../settings';

const CLASSIC = { width: 640, height: 480, title: '3D classroom' };
const MINIMUM = { width: 900, height: 560 };
const FIRST_SIZE = { width: 1280, height: 800 };

/** The remembered place, moved onto a screen that is still there. */
function startingBounds(remembered: Rectangle | null): Rectangle {
  const area = (remembered ? screen.getDisplayMatching(remembered) : screen.getPrimaryDisplay()).workArea;
  const wanted = remembered ?? FIRST_SIZE;
  const width = Math.min(Math.max(wanted.width, MINIMUM.width), area.width);
  const height = Math.min(Math.max(wanted.height, MINIMUM.height), area.height);
  const place = (old: number | undefined, start: number, room: number): number =>
    Math.round(start + (old === undefined ? room / 2 : Math.min(Math.max(old - start, 0), room)));
  return {
    x: place(remembered?.x, area.x, area.width - width),
    y: place(remembered?.y, area.y, area.height - height),
    width,
    height,
  };
}

/** The native window: its title, size and place in each view mode. */
export class WindowFrame {
  readonly window: BrowserWindow;
  state: WindowState;
  /** Where the normal view was when another mode took over. */
  private normalPlace: Pick<SettingValues, 'bounds' | 'maximised'>;

  private hasClassicSize: boolean;
  /** From our asking to leave full screen until the system has done so, which on macOS takes a second. */
  private isLeavingFullScreen = false;

  constructor(
    private readonly settings: Settings,
    files: { preload: string; icon: string },
    mode: ViewMode,
    private readonly onFullScreenEnded: () => void,
  ) {
    const { theme, maximised } = settings.values;
    const bounds = startingBounds(settings.values.bounds);
    this.normalPlace = { bounds, maximised };
    this.hasClassicSize = mode === 'classic';
    this.state = { name: 'Untitled', unsaved: false, mode, theme };
    nativeTheme.themeSource = theme;
    const size =
      mode === 'classic'
        ? { ...CLASSIC, useContentSize: true, autoHideMenuBar: true }
        : { ...bounds, title: APP_NAME, minWidth: MINIMUM.width, minHeight: MINIMUM.height };
    this.window = new BrowserWindow({
      ...size,
      icon: files.icon,
      backgroundColor: theme === 'light' && mode !== 'classic' ? '#ffffff' : '#000000',
      webPreferences: { preload: files.preload, sandbox: true, contextIsolation: true, spellcheck: false },
    });
    if (maximised && mode === 'normal') this.window.maximize();
    // The window manager leaves full screen in its own time, and may undo what was set meanwhile.
    this.window.on('leave-full-screen', () =>
      setImmediate(() => this.window.isDestroyed() || this.afterFullScreen()),
    );
    this.window.on('page-title-updated', (event) => event.preventDefault());
  }

  private get place(): Pick<SettingValues, 'bounds' | 'maximised'> {
    if (this.state.mode !== 'normal' || this.isLeavingFullScreen) return this.normalPlace;
    return { bounds: this.window.getNormalBounds(), maximised: this.window.isMaximized() };
  }

  rememberPlace(): void {
    const { place } = this;
    this.settings.update(() => place);
  }

  /** Call after the menu is replaced, which shows the bar again. */
  applyMenuBar(): void {
    const normal = this.state.mode === 'normal';
    this.window.setAutoHideMenuBar(!normal);
    this.window.setMenuBarVisibility(normal);
  }

  private afterFullScreen(): void {
    const wasAsked = this.isLeavingFullScreen;
    this.isLeavingFullScreen = false;
    if (wasAsked || this.state.mode !== 'presenting') this.applyMode();
    else this.onFullScreenEnded();
  }

  private applyMode(): void {
    const { window } = this;
    const { mode } = this.state;
    // Leaving full screen puts back the menu bar and the size that it found, so all else waits for it.
    if (this.isLeavingFullScreen) return;
    if (mode !== 'presenting' && window.isFullScreen()) {
      this.isLeavingFullScreen = true;
      return window.setFullScreen(false);
    }
    if (mode === 'presenting') window.setFullScreen(true);
    this.applyMenuBar();
    if (mode === 'classic') {
      window.unmaximize();
      window.setMinimumSize(CLASSIC.width / 2, CLASSIC.height / 2);
      window.setContentSize(CLASSIC.width, CLASSIC.height);
    } else if (mode === 'normal' && this.hasClassicSize) {
      window.setMinimumSize(MINIMUM.width, MINIMUM.height);
      window.setBounds(startingBounds(this.normalPlace.bounds));
      if (this.normalPlace.maximised) window.maximize();
    }
    if (mode !== 'presenting') this.hasClassicSize = mode === 'classic';
  }

  setState(state: WindowState): void {
    const previous = this.state;
    this.normalPlace = this.place;
    this.state = state;
    const title = state.mode === 'classic' ? CLASSIC.title : `${state.name} – ${APP_NAME}`;
    this.window.setTitle(state.unsaved && state.mode !== 'classic' ? `• ${title}` : title);
    this.window.setDocumentEdited(state.unsaved);
    if (state.mode !== previous.mode) this.applyMode();
    if (state.theme !== previous.theme) {
      nativeTheme.themeSource = state.theme;
      this.settings.update(() => ({ theme: state.theme }));
    }
  }
}
