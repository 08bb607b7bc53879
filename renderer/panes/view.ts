import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { Theme, ViewMode } from '../../shared/ipc';
import { createMotion, type Motion } from '../kit/motion';
import type { PaneName, StagePart } from './overlay';
import { PALETTES, type Palette } from '../kit/palette';

export const TABS = ['curve', 'surface', 'lesson'] as const;

/** How the document is looked at. None of this is saved with it or undone. */
export interface View extends Motion {
  readonly mode: Signal<ViewMode>;
  readonly chosenTheme: Signal<Theme>;
  readonly theme: ReadonlySignal<Theme>;
  readonly palette: ReadonlySignal<Palette>;
  /** The pane that was used last, which is the only one that the classic view shows. */
  readonly activePane: Signal<PaneName>;
  /** The one part of the stage that the user has made fill it. */
  readonly enlarged: Signal<StagePart | null>;
  /** The fraction of the stage that lies left of the divider, once the user has moved that. */
  readonly divider: Signal<number | null>;
  readonly tab: Signal<(typeof TABS)[number]>;
  /** The Lesson tab has the fields of her own slide, in place of the slide. */
  readonly editsSlide: Signal<boolean>;
  /** The formula's field should take the keyboard as soon as it is there. */
  readonly wantsFormula: Signal<boolean>;
  /** What is typed for a formula draws nothing, so the picture is that of older text, and is dimmed. */
  readonly isStale: Signal<boolean>;
  /** Whether a letter or a sign alone runs its command. */
  readonly singleKeys: Signal<boolean>;
  readonly windowHeight: Signal<number>;
  /** The scale of points, lines and labels. Presenting makes them large enough for the back row. */
  readonly emphasis: ReadonlySignal<number>;
  /** How far the pictures on the screen have come from the last slide's to this one's, from 0 to 1. */
  readonly glideProgress: Signal<number>;
  readonly wireframe: Signal<boolean>;
  readonly flatShading: Signal<boolean>;
  /** The direction, as an angle of the turn in radians, in which the surface is cut open. */
  readonly cutAway: Signal<number | null>;
}

export function createView(): View {
  const mode = signal<ViewMode>('normal');
  const chosenTheme = signal<Theme>('dark');
  const theme = computed(() => (mode.value === 'classic' ? 'dark' : chosenTheme.value));
  const windowHeight = signal(0);
  return {
    ...createMotion(),
    mode,
    chosenTheme,
    theme,
    palette: computed(() => PALETTES[theme.value]),
    activePane: signal<PaneName>('profile'),
    enlarged: signal(null),
    divider: signal(null),
    tab: signal<(typeof TABS)[number]>('curve'),
    editsSlide: signal(false),
    wantsFormula: signal(false),
    isStale: signal(false),
    singleKeys: signal(true),
    windowHeight,
    emphasis: computed(() => {
      if (mode.value === 'presenting') return Math.max(1.4, windowHeight.value / 600);
      return mode.value === 'classic' ? 1 : Math.max(1, windowHeight.value / 860);
    }),
    glideProgress: signal(1),
    wireframe: signal(false),
    flatShading: signal(false),
    cutAway: signal(null),
  };
}
