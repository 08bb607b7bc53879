import type { Theme } from '../../shared/ipc';

/** The colours of what is drawn. Those of the panels are in kit/styles/theme.css. */
export interface Palette {
  readonly background: string;
  readonly point: string;
  readonly strip: string;
  /** The true curve behind the strip, and other things that should stay in the background. */
  readonly faint: string;
  /** The profile's mirror image beyond the axis. */
  readonly ghost: string;
  readonly polygon: string;
  readonly grid: string;
  readonly axis: string;
  readonly ink: string;
  readonly muted: string;
  readonly accent: string;
  readonly warning: string;
  /** What the teacher draws over a slide. No slide uses it. */
  readonly pen: string;
  /** After Okabe and Ito's set for colour-blind readers; darkened in the light theme to serve as text. */
  readonly series: readonly string[];
}

export const PALETTES: Record<Theme, Palette> = {
  dark: {
    background: '#000000',
    point: '#ff0000',
    strip: '#b3b3b3',
    faint: '#3c4046',
    ghost: '#2b2e33',
    polygon: '#7a3b3b',
    grid: '#15171a',
    axis: '#5d6570',
    ink: '#f2f3f5',
    muted: '#8f97a3',
    accent: '#5ab0ff',
    warning: '#ffb830',
    pen: '#ff4fe0',
    series: ['#56b4e9', '#e69f00', '#1fc79a', '#e08fbc', '#f0e442', '#8f9bff', '#f0793a'],
  },
  light: {
    background: '#ffffff',
    point: '#e00000',
    strip: '#4d4d4d',
    faint: '#c2c6cc',
    ghost: '#d9dce0',
    polygon: '#d08a8a',
    grid: '#eceef1',
    axis: '#7d8590',
    ink: '#14161a',
    muted: '#5b626d',
    accent: '#0b62c4',
    warning: '#9a5200',
    pen: '#d400b8',
    series: ['#0067a3', '#a35c00', '#007556', '#a83e7c', '#6b6200', '#4a45c2', '#b83c00'],
  },
};
