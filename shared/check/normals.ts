// Stored normals, held to the surface's own place by place. At a ring, a normal may be that of the band on either side,
// of a face beside it, or any average of those. The curve's exact normal may lean further, by about as much as the profile bends nearby.
import type { Vec } from '../curve/vector';
import type { SourceMetadata } from '../formats/common/mesh/mesh-file';
import { counted } from '../words';
import type { CheckedMesh } from './checked-mesh';
import { doubt, fault, inDegrees, short, type Finding } from './finding';
import { apart, gapsOf } from './lathe/grid';
import type { Lathe } from './lathe/lathe';
import type { Path } from './lathe/paths';

type Normals = NonNullable<SourceMetadata['normals']>;

const DEGREE = Math.PI / 180;
/** Two decimals of each coordinate leave a length this far from 1. */
const UNIT_SLACK = 0.015;
/** What nobody would see in the shading. */
const UNSEEN = 3 * DEGREE;

const lengthAt = (values: ArrayLike<number>, at: number): number =>
  Math.sqrt(values[at] ** 2 + values[at + 1] ** 2 + values[at + 2] ** 2);

/** Where a corner's normal starts in `values`, or a negative number if it has none. */
function normalOf({ mesh }: CheckedMesh, { values, of }: Normals, face: number, corner: number): number {
  if (of !== 'facets') return 3 * (of ?? mesh.indices)[corner];
  return lengthAt(values, 3 * face) === 0 ? -1 : 3 * face;
}

function someNormal(
  checked: CheckedMesh,
  normals: Normals,
  face: number,
  test: (at: number) => boolean,
): boolean {
  const { faceStarts } = checked.mesh;
  for (let corner = faceStarts[face]; corner < faceStarts[face + 1]; corner++) {
    const at = normalOf(checked, normals, face, corner);
    if (at >= 0 && test(at)) return true;
  }
  return false;
}

/** A face with less area has no normal to be held to. */
const leastArea = ({ tolerance, size }: CheckedMesh): number => tolerance * Math.sqrt(tolerance * size);

export function lengthFaults(checked: CheckedMesh, normals: Normals): Finding[] {
  const { values } = normals;
  if (!values.every(Number.isFinite)) {
    const faces = checked.facesWhere((face) =>
      someNormal(checked, normals, face, (at) => !Number.isFinite(lengthAt(values, at))),
    );
    return [fault('normals', 'a normal is nan, which is not a number', { faces })];
  }
  const measures = new Float64Array(6);
  let first: number | undefined;
  const faces = checked.facesWhere((face) =>
    someNormal(checked, normals, face, (at) => {
      if (Math.abs(lengthAt(values, at) - 1) <= UNIT_SLACK) return false;
      checked.measureFace(face, measures);
      return lengthAt(measures, 3) > leastArea(checked) && (first ??= lengthAt(values, at)) >= 0;
    }),
  );
  if (first === undefined) return [];
  const what = `the normals of ${counted(faces.length, 'face')} are not of length 1; the first has ${short(first)}`;
  return [
    fault('normals', what, {
      faces,
      why: first > 0 ? 'Divide each normal by its length, after any adding up' : undefined,
    }),
  ];
}

/** A smooth normal leans from its face at a crease, so only a large part of the surface counts. */
const ASTRAY_SHARE = 0.3;
const LEAST_COSINE = 0.5;

/** For a mesh that is no surface of revolution, and so has only its faces to hold its normals to. */
export function roughNormalFaults(checked: CheckedMesh, normals: Normals): Finding[] {
  const [measures, sum] = [new Float64Array(6), new Float64Array(3)];
  let [area, areaAstray] = [0, 0];
  const faces = checked.facesWhere((face) => {
    checked.measureFace(face, measures);
    sum.fill(0);
    someNormal(checked, normals, face, (at) => {
      for (let i = 0; i < 3; i++) sum[i] += normals.values[at + i];
      return false;
    });
    const size = lengthAt(measures, 3);
    if (size <= leastArea(checked) || lengthAt(sum, 0) === 0) return false;
    const isAstray =
      sum[0] * measures[3] + sum[1] * measures[4] + sum[2] * measures[5] <
      LEAST_COSINE * size * lengthAt(sum, 0);
    [area, areaAstray] = [area + size, areaAstray + (isAstray ? size : 0)];
    return isAstray;
  });
  const what = `the normals of ${counted(faces.length, 'face')} do not point the way that the faces look`;
  return areaAstray > ASTRAY_SHARE * area ? [fault('normals', what, { faces })] : [];
}

/** The normals that a ring may have. A lean is an angle in the profile's plane, from straight out towards up the axis. */
interface Fan {
  /** The leans of the bands on either side are this far from the middle. */
  readonly middle: number;
  readonly half: number;
  /** How much further a smooth curve's own normal could lean. */
  readonly beyond: number;
  /** The rounding of the bands' directions. */
  readonly blur: number;
  /** Where the profile passes through the axis, programs differ on which side is out. */
  readonly isTwoWay: boolean;
  /** How often it has reached the axis so far, and -1 right beside such a place, where any normal goes. */
  readonly crossings: number;
  readonly place: Vec;
  /** The curve's own leans, once they have been needed. */
  exact?: number[];
}

const signedAngle = (by: number): number => by - 2 * Math.PI * Math.round(by / (2 * Math.PI));

/** One for each of the path's points. */
function fansOf({ points, links, rows }: Path, tolerance: number): Fan[] {
  const isLoop = rows[0] === rows[rows.length - 1];
  const crossesBefore = (i: number): boolean =>
    i > 0 && i < points.length && points[i][0] * points[i - 1][0] < 0;
  const meetsAxis = (i: number): boolean =>
    crossesBefore(i) || (points[i][0] === 0 && i > 0 && i < links.length);
  const isTwoWay = points.some((_, i) => meetsAxis(i));
  let crossings = 0;
  const steps = links.map((_, i) => [points[i + 1][0] - points[i][0], points[i + 1][1] - points[i][1]]);
  const linkAt = (i: number): number | undefined => {
    const link = isLoop ? (i + 2 * links.length) % links.length : i;
    return links[link]?.band ? link : undefined;
  };
  const leanOf = (link: number): number => Math.atan2(-steps[link][0], steps[link][1]);
  const isCap = (link: number): boolean =>
    Math.abs(steps[link][1]) <= tolerance && points[link][0] * points[link + 1][0] === 0;
  const bendAt = (i: number): number | undefined => {
    const [before, after] = [linkAt(i - 1), linkAt(i)];
    return before === undefined || after === undefined
      ? undefined
      : signedAngle(leanOf(after) - leanOf(before));
  };
  const smoothBendAt = (i: number): number | undefined =>
    [linkAt(i - 1), linkAt(i)].some((link) => link === undefined || isCap(link)) ? undefined : bendAt(i);
  return points.map((place, i) => {
    const beside = [linkAt(i - 1), linkAt(i)].filter((link) => link !== undefined);
    if (meetsAxis(i)) crossings++;
    const bend = bendAt(i) ?? 0;
    const nearby = Math.max(...[i - 2, i - 1, i, i + 1, i + 2].map((k) => Math.abs(smoothBendAt(k) ?? 0)));
    const middle = leanOf(beside.at(0) ?? 0) + bend / 2;
    return {
      middle: place[0] < 0 || (place[0] === 0 && points[i ? i - 1 : 1][0] < 0) ? -middle : middle,
      half: Math.abs(bend) / 2,
      beyond: beside.every(isCap) ? 0 : nearby * (smoothBendAt(i) === undefined ? 1 : 0.5),
      blur: Math.max(0, ...beside.map((link) => tolerance / Math.hypot(...steps[link]))),
      isTwoWay,
      crossings: meetsAxis(i) || crossesBefore(i + 1) ? -1 : crossings,
      place,
    };
  });
}

/** A change to every normal, as the sign of each of its coordinates. */
type Mend = readonly [x: number, y: number, z: number];

interface Survey {
  /** The faces with a normal that no right program gives, and those with one that might be a coarsely sampled curve's. */
  readonly wrong: number[];
  readonly doubtful: number[];
  readonly worst: number;
  /** The mean angle by which the normals are outside their fans. */
  readonly mean: number;
  /** Whether every normal of the side is square to the axis, and whether the side is not. */
  readonly areLevel: boolean;
  readonly isSlanted: boolean;
}

function survey(
  checked: CheckedMesh,
  normals: Normals,
  lathe: Lathe,
  fans: Fan[][],
  exactAt: ((place: Vec) => Vec[]) | undefined,
  mend: Mend,
): Survey {
  const { grid, paths, turn, cuts } = lathe;
  const { faceStarts, indices } = checked.mesh;
  const { values } = normals;
  const [u, v, w] = grid.axis.frame.map((direction) => direction.map((value, i) => value * mend[i]));
  const [cosines, sines] = [Math.cos, Math.sin].map((part) =>
    grid.angles.map((angle) => part(grid.start + angle)),
  );
  const step = gapsOf(grid.angles)[turn.gap === 0 ? 1 : 0];
  const [wrong, doubtful]: number[][] = [[], []];
  let [worst, sum, count, areLevel, isSlanted] = [0, 0, 0, true, false];

  const [lastBand, lastLean] = [new Uint32Array(checked.vertices), new Float32Array(checked.vertices)];
  let bands = 0;
  /** How far the normals point out, on each side of the axis. */
  const outward = [0, 0];

  /** 0 if the normal is right, 1 if it is doubtful and 2 if it is wrong. */
  function judge(fan: Fan, at: number, vertex: number, isSide: boolean): number {
    if (fan.crossings < 0) return 0;
    const x = u[0] * values[at] + u[1] * values[at + 1] + u[2] * values[at + 2];
    const y = v[0] * values[at] + v[1] * values[at + 1] + v[2] * values[at + 2];
    const axial = w[0] * values[at] + w[1] * values[at + 1] + w[2] * values[at + 2];
    const column = grid.columnOf[vertex];
    const side = grid.rows[grid.rowOf[vertex]].radius < 0 ? -1 : 1;
    // A pole is in every column, so its normal may lean in any direction, and may average them all.
    const isAnyColumn = column < 0;
    const radial = isAnyColumn
      ? Math.sqrt(x * x + y * y) * Math.cos(step / 2)
      : side * (x * cosines[column] + y * sines[column]);
    const sideways = isAnyColumn
      ? 0
      : Math.atan2(
          Math.abs(y * cosines[column] - x * sines[column]),
          Math.sqrt(radial * radial + axial * axial),
        );
    const lean = Math.atan2(axial, radial);
    if (fan.isTwoWay && !isAnyColumn) outward[fan.crossings % 2] += Math.cos(lean - fan.middle);
    // One vertex may have a normal for each face, but within a band those all lean alike.
    const isTorn =
      !isAnyColumn &&
      lastBand[vertex] === bands &&
      apart(lean - lastLean[vertex]) > 2 * (UNSEEN + fan.blur) + fan.half;
    lastBand[vertex] = bands;
    lastLean[vertex] = lean;
    if (isTorn) return 2;
    const from = (middle: number, half: number): number => {
      if (!isAnyColumn)
        return (
          Math.min(apart(lean - middle), fan.isTwoWay ? apart(lean - middle - Math.PI) : Infinity) - half
        );
      const up = Math.sin(middle) < 0 ? -1 : 1;
      const tilt = Math.PI / 2 - (fan.isTwoWay ? Math.abs(lean) : up * lean);
      return tilt - (apart(middle - (up * Math.PI) / 2) % Math.PI) - half;
    };
    // Where two bands fold back, their normals nearly cancel, and what is left of them sideways counts for more.
    const fold = 1 / Math.max(Math.cos(fan.half), 1e-3);
    const slack = UNSEEN + fan.blur * fold;
    const outside = Math.max(0, from(fan.middle, fan.half));
    const askew = sideways - Math.atan(Math.tan(step / 2) * fold) - slack;
    [sum, count] = [sum + Math.max(0, outside - fan.blur), count + 1];
    if (isSide && !isAnyColumn) areLevel &&= Math.abs(axial) < 0.002;
    if (askew <= 0 && outside <= slack) return 0;
    if (exactAt) {
      fan.exact ??= exactAt(fan.place).map(([across, along]) => Math.atan2(along, across));
      const isExact = (exact: number): boolean =>
        [exact, exact + Math.PI].some(
          (each) => from(each, 0) <= slack && (fan.beyond > 0.5 || Math.cos(each - fan.middle) > -0.5),
        );
      if (askew <= 0 && fan.exact.some(isExact)) return 0;
    }
    const allowed = exactAt ? fan.beyond / 2 : fan.beyond;
    if (askew <= 0 && outside <= slack + allowed) return 0;
    worst = Math.max(worst, outside, sideways - step / 2);
    const mayBeCurved = !exactAt && (fan.beyond > 0 || lathe.paths.every(({ links }) => links.length < 4));
    return askew <= step / 2 &&
      outside <= slack + (mayBeCurved ? 3 * fan.beyond + (isSide && fan.beyond ? 20 * DEGREE : 0) : allowed)
      ? 1
      : 2;
  }

  paths.forEach(({ links, points }, path) =>
    links.forEach(({ from, band }, i) => {
      if (!band || band.shift || points[i][0] * points[i + 1][0] < 0) return;
      bands++;
      const [run, rise] = [0, 1].map((part) => Math.abs(points[i + 1][part] - points[i][part]));
      const isSide = rise > checked.tolerance;
      isSlanted ||= isSide && run - checked.tolerance > rise * Math.tan(UNSEEN);
      const ofCap: Fan = {
        ...fans[path][i],
        middle: Math.sign(Math.abs(points[i][0]) - Math.abs(points[i + 1][0])) * 90 * DEGREE,
        half: 0,
        beyond: 0,
      };
      for (const face of band.faces) {
        let level = 0;
        for (let corner = faceStarts[face]; corner < faceStarts[face + 1]; corner++) {
          const at = normalOf(checked, normals, face, corner);
          const row = grid.rowOf[indices[corner]];
          const fan =
            row === from ? fans[path][i] : row === band.from || row === band.to ? fans[path][i + 1] : ofCap;
          if (at >= 0) level = Math.max(level, judge(fan, at, indices[corner], isSide));
        }
        if (level) (level > 1 ? wrong : doubtful).push(face);
      }
    }),
  );
  if (!wrong.length && Math.max(...outward) <= 0 && Math.min(...outward) < 0) {
    worst = Math.PI;
    for (const { faces } of lathe.cover.bands) for (const face of faces) wrong.push(face);
  }
  const measures = new Float64Array(6);
  for (const face of cuts) {
    checked.measureFace(face, measures);
    const isInward = (at: number): boolean =>
      mend.reduce((along, sign, i) => along + sign * values[at + i] * measures[3 + i], 0) <
      -0.5 * lengthAt(measures, 3);
    if (lengthAt(measures, 3) > leastArea(checked) && someNormal(checked, normals, face, isInward))
      wrong.push(face);
  }
  const inOrder = (faces: number[]): number[] => faces.sort((a, b) => a - b);
  return {
    wrong: inOrder(wrong),
    doubtful: inOrder(doubtful),
    worst,
    mean: sum / (count || 1),
    areLevel: areLevel && count > 0,
    isSlanted,
  };
}

const AS_STORED: Mend = [1, 1, 1];
const NEGATED: Mend = [-1, -1, -1];
const ONE_NEGATED: readonly Mend[] = [
  [-1, 1, 1],
  [1, -1, 1],
  [1, 1, -1],
];

/** For a mesh that has been proved, and faces out. `exactAt` gives the curve's own normals, if it is known. */
export function normalFindings(
  checked: CheckedMesh,
  normals: Normals,
  lathe: Lathe,
  exactAt?: (place: Vec) => Vec[],
): Finding[] {
  const fans = lathe.paths.map((path) => fansOf(path, checked.tolerance));
  const surveyed = (mend: Mend): Survey => survey(checked, normals, lathe, fans, exactAt, mend);
  const { wrong, doubtful, worst, mean, areLevel, isSlanted } = surveyed(AS_STORED);
  const all = (): number[] => lathe.cover.bands.flatMap(({ faces }) => faces).sort((a, b) => a - b);
  if (areLevel && isSlanted && mean > 0) {
    const why =
      'They are a cylinder’s. Where the profile runs along (dr, dh), the normal is (dh, −dr), turned with its vertex';
    return [
      fault('normals', 'every normal points straight out from the axis, though the surface slopes', {
        why,
        faces: wrong.length ? wrong : all(),
      }),
    ];
  }
  if (!wrong.length && !doubtful.length && mean < DEGREE) return [];

  const faces = wrong.length ? wrong : doubtful.length ? doubtful : all();
  const what = `the normals of ${counted(faces.length, 'face')} lean from the surface’s own${worst ? `, by up to ${inDegrees(Number(worst.toPrecision(2)))}` : ''}`;
  const stillWrong = new Set(wrong.length ? surveyed(NEGATED).wrong : []);
  if (wrong.length && worst > 90 * DEGREE && !wrong.some((face) => stillWrong.has(face)))
    return [
      fault('normals', `the normals of ${counted(wrong.length, 'face')} point inward`, {
        faces,
        why: 'Negate them. In a cross product, swap the two sides',
      }),
    ];
  const mends = ONE_NEGATED.filter((mend) => {
    const after = surveyed(mend);
    return !after.wrong.length && !after.doubtful.length && after.mean < mean / 4;
  });
  if (mends.length === 1)
    return [
      fault('normals', what, {
        faces,
        why: `The ${'xyz'[mends[0].indexOf(-1)]} of each normal has the wrong sign`,
      }),
    ];
  if (wrong.length) return [fault('normals', what, { faces })];
  return doubtful.length
    ? [doubt('normals', `${what}, which only the curve itself could justify`, { faces })]
    : [];
}
