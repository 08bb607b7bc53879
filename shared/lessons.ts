export interface LessonEntry {
  readonly title: string;
  readonly summary: string;
  /** The digit that opens it with Ctrl or ⌘. */
  readonly digit?: number;
}

/**
 * The registry of lessons, in the order of the course. The menus, the Lesson tab, `--lesson` and saved documents
 * all read it. Each name is that of the file in renderer/teaching/lessons/topics that holds the lesson's steps.
 */
// prettier-ignore
const REGISTRY = {
  'first-curve': { title: 'Your First Curve', summary: 'Sliding points, a letter and a vase' },
  'de-casteljau': { title: 'De Casteljau’s Algorithm', summary: 'A curve from nothing but straight lines', digit: 1 },
  bernstein: { title: 'Bernstein Polynomials', summary: 'How hard each control point pulls', digit: 2 },
  derivatives: { title: 'Derivatives and Curvature', summary: 'Tangents, circles, combs and offsets', digit: 3 },
  splitting: { title: 'Splitting and Sampling', summary: 'Two curves in one, and where samples fall', digit: 4 },
  elevation: { title: 'Raising the Degree', summary: 'More control points, the same curve', digit: 5 },
  continuity: { title: 'Continuity at a Join', summary: 'Five grades of smoothness', digit: 6 },
  interpolation: { title: 'Curves Through Points', summary: 'Lagrange, Hermite and Catmull–Rom' },
  'b-splines': { title: 'B-splines', summary: 'Knots, de Boor’s algorithm and corner cutting' },
  weights: { title: 'Weights and NURBS', summary: 'Conic sections and exact circles', digit: 7 },
  revolution: { title: 'Surface of Revolution', summary: 'From test.txt to sample.off', digit: 8 },
  volume: { title: 'Volume and Area', summary: 'Disks, shells and Pappus’s theorem', digit: 9 },
  normals: { title: 'Normals and Shading', summary: 'Winding, Gouraud, Phong and textures' },
  patches: { title: 'Bézier Patches', summary: 'From curves to surfaces' },
  sweeps: { title: 'Sweeps', summary: 'Frames that carry a profile through space' },
  subdivision: { title: 'Subdivision Surfaces', summary: 'Chaikin, Catmull–Clark and Loop' },
} satisfies Record<string, LessonEntry>;

export type LessonName = keyof typeof REGISTRY;

export const LESSONS: Readonly<Record<LessonName, LessonEntry>> = REGISTRY;

export const LESSON_NAMES = Object.keys(REGISTRY) as LessonName[];

export const isLessonName = (name: string): name is LessonName => Object.hasOwn(REGISTRY, name);
