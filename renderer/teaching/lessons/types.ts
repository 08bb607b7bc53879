import type { Bezier, Bounds, Chain, Samples, Sampling } from '../../../shared/curve/types';
import type { Vec } from '../../../shared/curve/vector';
import type { Design, LessonState } from '../../../shared/document/document';
import type { Profile } from '../../../shared/document/profile';
import type { Mark } from '../../../shared/figure/marks';
import type { Entry } from '../../../shared/practice/attempt';
import type { Axis } from '../../../shared/surface/axis';
import type { Shape, SurfaceSettings } from '../../../shared/surface/types';
import type { GripWords, ProfileOverlay, StagePart, SurfaceOverlay, Viewpoint } from '../../panes/overlay';
import type { Palette } from '../../kit/palette';
import type { CourseQuestion } from './questions/question';

export type Options = LessonState['options'];

export interface LessonCurve {
  readonly profile: Profile;
  readonly chain: Chain;
  readonly axis: Axis;
}

/** A sample, a vertex or a face of the plain surface. */
export interface MeshPart {
  readonly kind: 'sample' | 'vertex' | 'face';
  readonly row: number;
  readonly column: number;
}

/** What the pointer is on: a line of a file, a face of the surface, or a place on the profile. */
export interface PointerTarget {
  readonly line: MeshPart | null;
  readonly cell: { readonly row: number; readonly column: number; readonly point: Vec } | null;
  readonly t: number | null;
}

/** All that a slide is a function of, beside the place in the lesson. */
export interface SlideInput extends LessonCurve {
  readonly sampling: Sampling;
  readonly samples: Samples | null;
  readonly surface: SurfaceSettings;
  readonly palette: Palette;
  /** Only for a step that follows the pointer. */
  readonly pointed?: PointerTarget;
}

export interface SlideContext extends SlideInput {
  readonly t: number;
  /** The segment that holds t, its number in the chain, and t within it. */
  readonly segment: Bezier;
  readonly index: number;
  readonly localT: number;
  /** The longer side of the box round the control points, to scale arrows and combs by. */
  readonly size: number;
  /** The state of a tick box, of a slider, and of a choice or any other text. */
  readonly shows: (name: string) => boolean;
  readonly value: (name: string) => number;
  readonly choice: (name: string) => string;
}

/** What a drag or a button asks for. A new profile is an edit of the curve that is shown. */
export interface SlideChange {
  readonly t?: number;
  readonly options?: Options;
  readonly profile?: Profile;
  /** A student's answer to the slide's question. */
  readonly entry?: Entry;
}

export interface SlideHandle extends GripWords {
  readonly at: Vec;
  readonly drag: (to: Vec) => SlideChange;
}

export interface BoardPlot {
  readonly title: string;
  readonly bounds: Bounds;
  /** Draws x and y to one scale, as a curve in the plane needs. */
  readonly isToScale?: boolean;
  readonly marks: readonly Mark[];
  readonly handles?: readonly SlideHandle[];
  /** The t that a press anywhere else stands for. */
  readonly tAt?: (place: Vec) => number;
}

export interface TriangleColumn {
  readonly heading: string;
  readonly colour: string;
  readonly cells: readonly string[];
}

export type CodeValue = number | boolean | readonly CodeValue[];

/** JavaScript that ends with a function, as a debugger would show it in the middle of a call. It is never run here. */
export interface Code {
  readonly lines: readonly string[];
  /** The index of the line that it has stopped on. */
  readonly current: number;
  /** That function's arguments, in order and by name. */
  readonly given: Readonly<Record<string, CodeValue>>;
  /** Expressions, with their values just after the current line, or on it if it returns. */
  readonly values: Readonly<Record<string, CodeValue>>;
  /** What it assumes, or takes from another slide. */
  readonly note?: string;
  /** The picture that shares the stage with it. */
  readonly beside: StagePart;
}

/** What the slider under the stage stands for. It moves t from 0 to 1, whatever it is called. See kit/slider.ts. */
export interface Slider {
  readonly name: string;
  readonly value: number;
  /** The values that can be typed, and the t at which each is reached. */
  readonly from: number;
  readonly to: number;
  readonly tAt: (value: number) => number;
  readonly isWhole?: true;
  readonly unit?: string;
  readonly note?: string;
}

/** The part of a slide that can take a pane of its own. */
export type Board =
  | { readonly kind: 'plots'; readonly plots: readonly BoardPlot[] }
  | { readonly kind: 'triangle'; readonly columns: readonly TriangleColumn[] }
  /** The first row and the first column are headings. */
  | { readonly kind: 'table'; readonly rows: readonly (readonly string[])[] }
  /** With `beside`, that board takes the left half. */
  | { readonly kind: 'code'; readonly code: Code; readonly beside?: Board }
  | { readonly kind: 'files'; readonly shape: Shape; readonly part: MeshPart | null };

/** A row of boxes under the formulas. */
export type SummaryBar =
  | { readonly kind: 'grades'; readonly holds: Readonly<Record<string, boolean>>; readonly name: string }
  | { readonly kind: 'parts'; readonly parts: readonly { name: string; size: number; colour: string }[] };

/** A slide is only data, so the window, a picture, a handout and a test can each make of it what they need. */
export interface Slide extends ProfileOverlay {
  /** These take the place of the step's own, where what is true depends on the curve. */
  readonly title?: string;
  readonly text?: string;
  readonly tryThis?: string;
  /** TeX, with the live numbers. */
  readonly formulas: readonly string[];
  /** TeX that follows the formulas. It breaks over lines, where they would shrink. */
  readonly working?: readonly string[];
  /** Takes the place of the step's own. */
  readonly stage?: readonly StagePart[];
  readonly summary?: SummaryBar;
  readonly note?: string;
  readonly board?: Board;
  readonly handles?: readonly SlideHandle[];
  readonly surface?: SurfaceOverlay & { readonly handles?: readonly SlideHandle[] };
  /** By default it is the t of the segment that holds the point. Null where t does nothing. */
  readonly slider?: Slider | null;
  /** Folded away until the option `code` is on, when it takes the place of the board. */
  readonly code?: Code;
  readonly actions?: readonly { readonly label: string; readonly change: () => SlideChange }[];
}

/** What a step asks of a curve. A curve that fails it gives way to the step's example. */
export interface Requirement {
  /** Completes the sentence "This step needs …". */
  readonly wording: string;
  readonly holds: (curve: LessonCurve) => boolean;
  /** Without it the slide would be false, and not only dull, so it is not drawn at all. */
  readonly isEssential?: true;
}

export interface Step {
  readonly title: string;
  readonly text: string;
  readonly slide: (now: SlideContext) => Slide;
  readonly needs?: readonly Requirement[];
  /** Where t starts. Steps in a row that have the same one leave t where the teacher put it. */
  readonly t?: number | ((curve: LessonCurve) => number);
  /** The controls that the step offers, with their first values. */
  readonly options?: Options | ((curve: LessonCurve) => Options);
  /** The one or two views that fill the stage. By default they are the profile and the surface. */
  readonly stage?: readonly StagePart[];
  readonly viewpoint?: Viewpoint;
  /** It has a subject of its own, and no use for a curve. */
  readonly standsAlone?: true;
  readonly followsPointer?: true;
  readonly question?: CourseQuestion;
  /** Any other step is about control points, which a formula lacks. */
  readonly takesFormulas?: true;
  /** These two take the place of the lesson's own. */
  readonly tryThis?: string;
  readonly example?: Design;
}

export interface SliderRange {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** A slider if it has a range, a row of buttons if it has choices, and else a tick box. */
export interface Control {
  /** Saved in documents, so it never changes. */
  readonly name: string;
  readonly label: string;
  readonly range?: (now: SlideContext) => SliderRange;
  /** The label of each value. The values are saved in documents too. */
  readonly choices?: Readonly<Record<string, string>>;
  /** A tick box that every step offers. */
  readonly isAlwaysOffered?: true;
  /** A slider that belongs to a tick box is offered while that is on, starting at `initial`. */
  readonly under?: string;
  readonly initial?: number;
}

/** What a file in topics/ exports as `lesson`. Its name and title are in shared/lessons.ts. */
export interface Lesson {
  /** Documents save a step by its number, so new steps go at the end. */
  readonly steps: (curve: LessonCurve) => readonly Step[];
  readonly controls: readonly Control[];
  /** Options with no control, which a drag sets and which last from step to step. */
  readonly keeps?: readonly string[];
  readonly tryThis: string;
  readonly example: Design;
}
