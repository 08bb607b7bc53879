import { mat4, vec3 } from 'gl-matrix';
import { boxOf } from '../../../shared/curve/box';
import { screenPoint, type ScreenPoint, type SpacePoint } from '../../../shared/curve/spaces';
import type { Sphere } from '../../../shared/curve/types';
import { add, dot, lerp, scale, subtract, unit, type Vec } from '../../../shared/curve/vector';
import type { Projection } from '../../../shared/figure/marks';
import { boundsOf } from '../../../shared/mesh/bounds';
import type { Ray } from '../../../shared/picking/ray';
import type { Shape } from '../../../shared/surface/types';
import type { Viewpoint } from '../overlay';

/** Looks at a sphere that just fills the view. Angles are in radians; a yaw of 0 looks from +z. */
export interface Camera extends Sphere {
  readonly yaw: number;
  readonly pitch: number;
  /** In degrees, across the shorter side. */
  readonly fieldOfView: number;
  readonly orthographic: boolean;
  /** Shows only this much of the sphere's half width and half height, for a subject that is far from round. */
  readonly crop?: Vec;
  /** Lays the model's axis from left to right, as in a drawing that turns about x. */
  readonly lying?: boolean;
}

/** Half a turn about the diagonal x = y, which also undoes itself. */
const LAY_DOWN = [0, 1, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1];

export const USUAL_FIELD_OF_VIEW = 30;

export const STANDARD_VIEWS: Record<Viewpoint, { yaw: number; pitch: number }> = {
  home: { yaw: 0.45, pitch: 0.33 },
  slant: { yaw: 0.3, pitch: 0.25 },
  aboveLeft: { yaw: -1.1, pitch: 0.6 },
  // From where the turn ends, so that a sweep starts away from the eye and shows its inside.
  behind: { yaw: 2.6, pitch: 0.45 },
  above: { yaw: 0.62, pitch: 0.62 },
  aboveFront: { yaw: 0.12, pitch: 0.6 },
  level: { yaw: 0, pitch: 0.3 },
  front: { yaw: 0, pitch: 0 },
  side: { yaw: Math.PI / 2, pitch: 0 },
  top: { yaw: 0, pitch: Math.PI / 2 },
  bottom: { yaw: 0, pitch: -Math.PI / 2 },
};

/** The original moved its model by this much, and the classic view scales ours to the size that suits it. */
const CLASSIC_SHIFT: vec3 = [1.5, 0, -7];
const CLASSIC_RADIUS = 2.2;
const CLASSIC_FIELD_OF_VIEW = 45;

export interface SpaceView extends Projection {
  /** To eye space, scaled so that the camera's sphere has radius 1 whatever the model's size. */
  readonly view: number[];
  readonly projection: number[];
  readonly orthographic: boolean;
  readonly rayThrough: (screen: ScreenPoint) => Ray;
  /** A unit vector from a point of the model. */
  readonly towardsEye: (point: SpacePoint) => SpacePoint;
}

/** An ordinary array, because gl-matrix's own are single precision, which is too little for picking. */
const newMatrix = (): number[] => mat4.identity(new Array<number>(16)) as number[];

const transformed = (point: Vec, matrix: number[]): Vec =>
  vec3.transformMat4([0, 0, 0], [point[0], point[1], point[2] ?? 0], matrix) as number[];

export function sphereOfShape({ outlines }: Shape): Sphere {
  let [low, high, radius] = [Infinity, -Infinity, 0];
  for (const { points } of outlines) {
    const { min, max } = boundsOf(points, 2);
    [low, high] = [Math.min(low, min[1]), Math.max(high, max[1])];
  }
  const middle = (low + high) / 2;
  for (const { points } of outlines) {
    for (let i = 0; i < points.length; i += 2)
      radius = Math.max(radius, points[i] ** 2 + (points[i + 1] - middle) ** 2);
  }
  return { centre: [0, middle, 0], radius: Math.sqrt(radius) || 1 };
}

/** A sphere round lists of x, y, z. */
export function sphereOfPoints(lists: readonly Float64Array[]): Sphere {
  const boxes = lists.filter(({ length }) => length > 0).map((points) => boundsOf(points));
  const { min, max } = boxOf(boxes.flatMap((box) => [box.min, box.max]));
  const centre = lerp(min, max, 0.5);
  let squared = 0;
  for (const points of lists) {
    for (let i = 0; i < points.length; i += 3)
      squared = Math.max(
        squared,
        (points[i] - centre[0]) ** 2 + (points[i + 1] - centre[1]) ** 2 + (points[i + 2] - centre[2]) ** 2,
      );
  }
  return { centre, radius: Math.sqrt(squared) || 1 };
}

/** How much of the radius of the camera's sphere one pixel covers. */
export const spherePerPixel = (
  { crop = [1, 1] }: Camera,
  { width, height }: { width: number; height: number },
): number => 2 * Math.max(crop[0] / width, crop[1] / height);

/** `subject` is a sphere round all that is drawn, which sets the near and far planes. */
export function spaceView(
  camera: Camera,
  subject: Sphere,
  size: { width: number; height: number; emphasis: number },
  classic: boolean,
): SpaceView {
  const { width, height } = size;
  const orthographic = camera.orthographic && !classic;
  const halfAngle = ((classic ? CLASSIC_FIELD_OF_VIEW : camera.fieldOfView) * Math.PI) / 360;
  const shift = classic
    ? vec3.scale([0, 0, 0], CLASSIC_SHIFT, 1 / CLASSIC_RADIUS)
    : [0, 0, -1 / Math.sin(halfAngle)];
  const view = newMatrix();
  mat4.translate(view, view, shift);
  mat4.rotateX(view, view, camera.pitch);
  mat4.rotateY(view, view, -camera.yaw);
  if (camera.lying) mat4.multiply(view, view, LAY_DOWN);
  mat4.scale(view, view, [1 / camera.radius, 1 / camera.radius, 1 / camera.radius]);
  mat4.translate(view, view, [-camera.centre[0], -camera.centre[1], -camera.centre[2]]);

  const depth = -transformed(subject.centre, view)[2];
  const reach = (1.05 * subject.radius) / camera.radius;
  const far = Math.max(depth + reach, 1);
  const near = orthographic ? depth - reach : Math.max(depth - reach, Math.min(far / 1000, 0.1));
  const half = ((orthographic ? 1 : near * Math.tan(halfAngle)) * spherePerPixel(camera, size)) / 2;
  const projection = newMatrix();
  mat4[orthographic ? 'ortho' : 'frustum'](
    projection,
    -half * width,
    half * width,
    -half * height,
    half * height,
    near,
    far,
  );

  const toClip = mat4.multiply(newMatrix(), projection, view) as number[];
  // Inverted apart: the product's determinant can underflow for a very large or very small model.
  const [fromEye, fromClip] = [view, projection].map(
    (matrix) => mat4.invert(newMatrix(), matrix) as number[],
  );
  const eye = transformed([0, 0, 0], fromEye);
  const backward = unit(subtract(transformed([0, 0, 1], fromEye), eye));
  return {
    ...size,
    view,
    projection,
    orthographic,
    toScreen(point) {
      // What lies behind the eye has no place on screen, and NaN is never drawn.
      if (!orthographic && dot(backward, subtract([point[0], point[1], point[2] ?? 0], eye)) >= 0)
        return screenPoint([NaN, NaN]);
      const [x, y] = transformed(point, toClip);
      return screenPoint([((1 + x) * width) / 2, ((1 - y) * height) / 2]);
    },
    rayThrough([x, y]) {
      const [origin, end] = [-1, 1].map((z) =>
        transformed(transformed([(2 * x) / width - 1, 1 - (2 * y) / height, z], fromClip), fromEye),
      );
      return { origin, direction: unit(subtract(end, origin)) };
    },
    towardsEye: (point) => (orthographic ? backward : unit(subtract(eye, point))),
  };
}

const RADIANS_PER_PIXEL = 0.008;

export function orbitCamera(camera: Camera, [dx, dy]: Vec): Camera {
  const pitch = Math.min(Math.max(camera.pitch + dy * RADIANS_PER_PIXEL, -Math.PI / 2), Math.PI / 2);
  return { ...camera, yaw: camera.yaw - dx * RADIANS_PER_PIXEL, pitch };
}

/** The angle round the model's axis at which a cut shows most of the inside. */
export function facingAngle({ yaw, pitch, lying }: Pick<Camera, 'yaw' | 'pitch' | 'lying'>): number {
  return lying ? Math.atan2(-Math.cos(pitch) * Math.cos(yaw), Math.sin(pitch)) : Math.PI / 2 - yaw;
}

/** Moves the model by a distance on screen, given as a fraction of the sphere's radius. */
export function panCamera(camera: Camera, [dx, dy]: Vec): Camera {
  const { yaw, pitch } = camera;
  const right = [Math.cos(yaw), 0, -Math.sin(yaw)];
  const up = [-Math.sin(pitch) * Math.sin(yaw), Math.cos(pitch), -Math.sin(pitch) * Math.cos(yaw)];
  const reach = camera.radius / (camera.orthographic ? 1 : Math.cos((camera.fieldOfView * Math.PI) / 360));
  const by = add(scale(right, -dx * reach), scale(up, dy * reach));
  return { ...camera, centre: add(camera.centre, camera.lying ? transformed(by, LAY_DOWN) : by) };
}

/** Room round a cropped subject, for its labels. */
const CROP_MARGIN = 1.16;

/** The camera that looks from the same side, and in which these points just fill a pane of any shape. */
export function croppedTo(camera: Camera, sphere: Sphere, points: readonly Vec[]): Camera {
  const whole = { ...camera, ...sphere, crop: undefined };
  const { toScreen } = spaceView(whole, sphere, { width: 2, height: 2, emphasis: 1 }, false);
  const { min, max } = boxOf(points.map(toScreen));
  const crop = subtract(max, min).map((side) => (CROP_MARGIN * Math.max(side, 0.1)) / 2);
  return { ...panCamera(whole, subtract([1, 1], lerp(min, max, 0.5))), crop };
}
