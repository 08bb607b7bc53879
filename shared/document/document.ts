import type { Sampling } from '../curve/types';
import type { SurfaceSettings } from '../surface/types';
import { bezierProfile, type Profile } from './profile';

export const FINISHES = ['matte', 'glazed', 'metal', 'glass'] as const;

export interface Material {
  readonly finish: (typeof FINISHES)[number];
  /** sRGB, as #rrggbb. */
  readonly colour: string;
}

export const LESSON_NAMES = [
  'de-casteljau',
  'bernstein',
  'derivatives',
  'splitting',
  'elevation',
  'continuity',
  'weights',
  'revolution',
  'volume',
] as const;
export type LessonName = (typeof LESSON_NAMES)[number];

export interface LessonState {
  readonly name: LessonName | null;
  /** Counts from 0. */
  readonly step: number;
  readonly t: number;
  /** The overlays and values that differ from what the step shows by itself. */
  readonly options: Readonly<Record<string, number | boolean | string>>;
}

/** All that a .bezier file holds. Never changed in place. */
export interface ClassroomDocument {
  readonly profile: Profile;
  readonly sampling: Sampling;
  readonly surface: SurfaceSettings;
  readonly material: Material;
  readonly lesson: LessonState;
}

/** A vase-like cubic with the original's settings. */
export const NEW_DOCUMENT: ClassroomDocument = {
  profile: bezierProfile([
    [20, 0],
    [70, 35],
    [-5, 70],
    [22, 100],
  ]),
  sampling: { samples: 11, tolerance: null, spacing: 't' },
  surface: { steps: 36, angle: 360, solid: false, wall: null },
  material: { finish: 'matte', colour: '#c8ccd2' },
  lesson: { name: null, step: 0, t: 0.4, options: {} },
};
