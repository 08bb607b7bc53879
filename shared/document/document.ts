import type { Sampling } from '../curve/types';
import type { LessonName } from '../lessons';
import type { SurfaceSettings } from '../surface/types';
import type { SavedCamera } from './camera';
import type { SlideExercise } from './exercise';
import { bezierProfile } from './kinds/chain/profile';
import type { Photo } from './photo';
import type { PointList } from './points';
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

/** By lesson, and then by option. See dragged-points.ts. */
export type DraggedPoints = Readonly<Partial<Record<LessonName, Readonly<Record<string, string>>>>>;

export interface LessonState {
  readonly name: LessonName | null;
  /** Counts from 0. */
  readonly step: number;
  readonly t: number;
  /** The overlays and values that differ from what the step shows by itself. */
  readonly options: Readonly<Record<string, number | boolean | string>>;
  /** Absent unless any has been edited. */
  readonly examples?: readonly EditedExample[];
  /** Of the lessons that are not open. Absent unless there are any. */
  readonly dragged?: DraggedPoints;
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

/** A profile that may have only its saved fields. */
export type SavedProfile = Pick<Profile, 'kind'> & Partial<PointList>;

/** A slide of a teacher's own lesson. It is a whole state, and owes nothing to the rest of the document. */
export interface OwnSlide extends Omit<Design, 'profile' | 'photo'> {
  /** These three are plain text, with TeX between dollar signs. */
  readonly title: string;
  readonly text: string;
  /** Her own lines of working, which come before those that the slide works out. */
  readonly working?: string;
  /** The working and the answer come one press at a time. */
  readonly reveal?: boolean;
  readonly exercise?: SlideExercise;
  /** A formula is not worked out until its slide is shown, so that a long lesson opens at once. See `designOfSlide`. */
  readonly profile: SavedProfile;
  /** The step of the course that is drawn on the design. */
  readonly lesson?: LessonState;
  readonly camera?: SavedCamera;
}

/** All that a .bezier file holds. Never changed in place. */
export interface ClassroomDocument extends Design {
  readonly lesson: LessonState;
  /** Only on a step of the course, and only once the user has moved it. */
  readonly camera?: SavedCamera;
  readonly slides?: readonly OwnSlide[];
  /** The slide that is shown, counting from 0, or null for none. If it is absent and no lesson is open, it is the first. */
  readonly slide?: number | null;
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
