import type { Sampling } from '../curve/types';
import type { LessonName } from '../lessons';
import type { SurfaceSettings } from '../surface/types';
import { bezierProfile } from './kinds/chain/profile';
import type { Photo } from './photo';
import { isUnitless, type Profile } from './profile';

export const FINISHES = ['matte', 'glazed', 'metal', 'glass'] as const;

export interface Material {
  readonly finish: (typeof FINISHES)[number];
  /** sRGB, as #rrggbb. */
  readonly colour: string;
}

export interface SlidePlace {
  readonly name: LessonName;
  readonly step: number;
}

/** What the user made of the example that a slide offers. Several slides may offer the same one. */
export interface EditedExample extends SlidePlace, Design {}

export interface LessonState {
  readonly name: LessonName | null;
  /** Counts from 0. */
  readonly step: number;
  readonly t: number;
  /** The overlays and values that differ from what the step shows by itself. */
  readonly options: Readonly<Record<string, number | boolean | string>>;
  /** Absent unless any has been edited. */
  readonly examples?: readonly EditedExample[];
}

/** The object itself, which is what edits change and undo restores. */
export interface Design {
  readonly profile: Profile;
  readonly sampling: Sampling;
  readonly surface: SurfaceSettings;
  readonly material: Material;
  readonly photo?: Photo;
}

/** The part of a design that its shape depends on. */
export type ShapeDesign = Omit<Design, 'material' | 'photo'>;

/** A formula is an exercise, with no millimetres, until it is given a size, or something that has one. */
export const isExercise = ({ profile, surface }: Omit<ShapeDesign, 'sampling'>): boolean =>
  isUnitless(profile) && surface.wall === null && !surface.fits?.length && !surface.pattern;

/** All that a .bezier file holds. Never changed in place. */
export interface ClassroomDocument extends Design {
  readonly lesson: LessonState;
}

/** A vase-like cubic with the original's settings. */
export const NEW_DESIGN: Design = {
  profile: bezierProfile([
    [20, 0],
    [70, 35],
    [-5, 70],
    [22, 100],
  ]),
  sampling: { samples: 11, tolerance: null, spacing: 't' },
  surface: { steps: 36, angle: 360, solid: false, wall: null },
  material: { finish: 'matte', colour: '#c8ccd2' },
};

export const NEW_DOCUMENT: ClassroomDocument = {
  ...NEW_DESIGN,
  lesson: { name: null, step: 0, t: 0.4, options: {} },
};
