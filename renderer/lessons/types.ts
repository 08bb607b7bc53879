import type { ComponentChildren } from 'preact';
import type { Bezier, Chain } from '../../shared/curve/types';
import type { Vec } from '../../shared/curve/vector';
import type { LessonState } from '../../shared/document/document';
import type { Profile } from '../../shared/document/profile';
import type { Mark } from '../../shared/figure/marks';
import type { Shape } from '../../shared/surface/types';
import type { Palette } from '../state/palette';

export type Options = LessonState['options'];

/** What a lesson is given: one curve and one t, shared by every view. */
export interface Situation {
  readonly profile: Profile;
  readonly chain: Chain;
  readonly t: number;
  /** The segment that holds t, its number in the chain, and t within it. */
  readonly segment: Bezier;
  readonly index: number;
  readonly localT: number;
  /** The longer side of the box round the control points, to scale arrows and combs by. */
  readonly size: number;
  readonly step: number;
  readonly palette: Palette;
  /** The state of a tick box or a slider. */
  readonly shows: (name: string) => boolean;
  readonly value: (name: string) => number;
}

export interface SurfaceOverlay {
  /** Drawn in place of the document's shape. */
  readonly shape?: Shape;
  /** Draws only this many steps of the turn. */
  readonly sweptSteps?: number;
  /** The t whose circle is marked. */
  readonly ringAt?: number;
  readonly marks?: readonly Mark[];
  readonly cutAway?: boolean;
  readonly wireframe?: boolean;
  readonly zebra?: boolean;
  readonly depthTest?: boolean;
  /** Matte whatever the material, as glass would hide the point. */
  readonly plain?: boolean;
}

export interface Action {
  readonly label: string;
  readonly run: () => void;
}

export interface LessonView {
  readonly marks: readonly Mark[];
  /** Drawn over the red control points. */
  readonly overPoints?: readonly Mark[];
  /** The lesson draws the curve itself, so the grey strip stays away. */
  readonly drawsCurve?: boolean;
  /** Places beyond the control points that fitting the view should take in. */
  readonly keepInSight?: readonly Vec[];
  /** TeX, with the live numbers. */
  readonly formulas: readonly string[];
  /** Plots and tables. */
  readonly board?: ComponentChildren;
  readonly surface?: SurfaceOverlay;
  readonly actions?: readonly Action[];
}

export interface Suggestion {
  readonly label: string;
  readonly profile: Profile;
}

export interface Step {
  readonly title: string;
  readonly text: string;
  /** The tick boxes that are on and the sliders that are offered, with their values. */
  readonly options?: Options;
  /** These two take the place of the lesson's own. */
  readonly tryThis?: string;
  readonly suggestion?: Suggestion;
}

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** With a range it is a slider, else a tick box. Names are saved in documents, so they never change. */
export interface Control {
  readonly name: string;
  readonly label: string;
  readonly range?: (situation: Situation) => Range;
  /** A slider that belongs to a tick box is offered while that is on, starting at `initial`. */
  readonly under?: string;
  readonly initial?: number;
}

export interface Lesson {
  readonly steps: (chain: Chain) => readonly Step[];
  readonly controls: readonly Control[];
  readonly tryThis: string;
  readonly suggestion: Suggestion;
  readonly view: (situation: Situation) => LessonView;
}
