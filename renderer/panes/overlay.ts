// What can be laid over the panes. Lessons make these and panes draw them, and neither knows of the other.
import type { Vec } from '../../shared/curve/vector';
import type { Mark } from '../../shared/figure/marks';
import type { Mesh } from '../../shared/mesh/types';
import type { Shape } from '../../shared/surface/types';

export type PaneName = 'profile' | 'surface';

/** What the large part of the window can show. The board is a lesson's plot or table. */
export type StagePart = PaneName | 'board';

export type Viewpoint =
  | 'home'
  | 'slant'
  | 'aboveLeft'
  | 'behind'
  | 'above'
  | 'aboveFront'
  | 'level'
  | 'front'
  | 'side'
  | 'top'
  | 'bottom';

/** Something in an overlay that can be dragged. Each move is worked out afresh from where the drag began. */
export interface Grip {
  readonly at: Vec;
  readonly move: (to: Vec) => void;
  readonly finish: () => void;
  readonly cancel: () => void;
}

/** A slide's grip, which the keyboard moves too. */
export interface SlideGrip extends Grip, GripWords {
  /** Is equal for two places just when moving the grip to either comes to the same. */
  readonly outcomeAt: (to: Vec) => string;
}

/** What a screen reader says of a grip, in place of its number and of its coordinates. */
export interface GripWords {
  readonly name?: string;
  readonly reading?: string;
}

export interface ProfileOverlay {
  readonly marks: readonly Mark[];
  /** Drawn over the red control points. */
  readonly overPoints?: readonly Mark[];
  /** The overlay draws the curve itself, so the grey strip stays away. */
  readonly drawsCurve?: boolean;
  /** For a question: the document's profile cannot be edited in the pane, or is not even drawn. */
  readonly profile?: 'locked' | 'hidden';
  /** Nothing turns, so the axis is neither drawn nor dragged. */
  readonly hidesAxis?: boolean;
  /** Places beyond the control points that fitting the view should take in. */
  readonly keepInSight?: readonly Vec[];
}

/** The constants of Phong's reflection model, under which a `TextbookMesh` is lit. The light turns with the eye. */
export const PHONG = {
  ambient: 0.2,
  diffuse: 0.7,
  specular: 0.5,
  shininess: 20,
  toLight: [-0.48, 0.36, 0.8],
} as const;

/** Rows of lettered cells from the bottom up, which fill the square of u and v. */
export interface Texture {
  readonly cells: readonly (readonly { readonly text: string; readonly colour: string }[])[];
  readonly ink: string;
}

/** A mesh that is lit as a textbook would light it, with exactly the normals that it brings. */
export interface TextbookMesh {
  /** Triangles and quads. With no normals of its own, each face has one. */
  readonly mesh: Mesh;
  /** Where the lighting is worked out: at vertices for flat and Gouraud shading, or at pixels for Phong's. */
  readonly litAt: 'vertices' | 'pixels';
  readonly wireframe?: boolean;
  /** Dull and faded, so that marks show on it in either theme. */
  readonly isBackdrop?: boolean;
  /** With more ambient light and little gloss, so that its colours can be told apart on its dark side. */
  readonly isSoftlyLit?: boolean;
  /** Laid over the front by the mesh's u and v. */
  readonly texture?: Texture;
  readonly cullsBackFaces?: boolean;
}

/** Marks at a place on a surface, which are drawn only while that place faces the eye. */
export interface FacingMarks {
  readonly point: Vec;
  readonly normal: Vec;
  readonly marks: readonly Mark[];
}

export interface SurfaceOverlay {
  /** Either is drawn in place of the document's shape. */
  readonly shape?: Shape;
  readonly meshes?: readonly TextbookMesh[];
  /** Draws only this many steps of the turn. */
  readonly sweptSteps?: number;
  /** Those steps start half a turn on, as the region lies on the far side of the axis. */
  readonly sweepsFromBehind?: boolean;
  /** The values of t whose circles are marked. */
  readonly rings?: readonly number[];
  readonly marks?: readonly Mark[];
  /** With `meshes`, marks that they hide, such as those on the ground under them. */
  readonly marksBehind?: readonly Mark[];
  readonly facingMarks?: readonly FacingMarks[];
  /** Places beyond the shape or the meshes that fitting the view should take in. */
  readonly keepInSight?: readonly Vec[];
  readonly cutAway?: boolean;
  readonly wireframe?: boolean;
  readonly zebra?: boolean;
  readonly depthTest?: boolean;
  /** Matte whatever the material, as glass would hide what the slide shows. */
  readonly isMatte?: boolean;
  /** Glass whatever the material, so that the region shows inside its solid. */
  readonly isTranslucent?: boolean;
}

export type WithGrips<Overlay> = Overlay & { readonly grips: readonly SlideGrip[] };

/** The fraction of the stage that the first of two parts gets until the divider is moved. A plot wants more width. */
export const defaultSplit = (parts: readonly StagePart[]): number =>
  parts[0] === 'profile' && parts[1] === 'board' ? 0.44 : 0.5;
