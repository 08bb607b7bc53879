// Stored normals, held to the surface's own place by place. At a ring, a normal may be that of the band on either side,
// of a face beside it, or any average of those. The curve's exact normal may lean further, by about as much as the profile bends nearby.
import type { Vec } from '../curve/vector';
import { counted } from '../words';
import type { CheckedMesh } from './checked-mesh';
import { doubt, fault, inDegrees, type Finding } from './finding';
import { fansOf, type Fan } from './lathe/fans';
import { apart, gapsOf } from './lathe/grid';
import type { Lathe } from './lathe/lathe';
import { leastArea, lengthAt, normalOf, someNormal, type Normals } from './normals';

const DEGREE = Math.PI / 180;
/** What nobody would see in the shading. */
const UNSEEN = 3 * DEGREE;

/** A change to every normal, as the sign of each of its coordinates. */
type Mend = readonly [x: number, y: number, z: number];

interface NormalTally {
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
): NormalTally {
  const { grid, meridians, turn, cuts } = lathe;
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
    const mayBeCurved =
      !exactAt && (fan.beyond > 0 || lathe.meridians.every(({ links }) => links.length < 4));
    return askew <= step / 2 &&
      outside <= slack + (mayBeCurved ? 3 * fan.beyond + (isSide && fan.beyond ? 20 * DEGREE : 0) : allowed)
      ? 1
      : 2;
  }

  meridians.forEach(({ links, points }, meridian) =>
    links.forEach(({ from, band }, i) => {
      if (!band || band.shift || points[i][0] * points[i + 1][0] < 0) return;
      bands++;
      const [run, rise] = [0, 1].map((part) => Math.abs(points[i + 1][part] - points[i][part]));
      const isSide = rise > checked.tolerance;
      isSlanted ||= isSide && run - checked.tolerance > rise * Math.tan(UNSEEN);
      const ofCap: Fan = {
        ...fans[meridian][i],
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
            row === from
              ? fans[meridian][i]
              : row === band.from || row === band.to
                ? fans[meridian][i + 1]
                : ofCap;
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
  const fans = lathe.meridians.map((meridian) => fansOf(meridian, checked.tolerance));
  const surveyed = (mend: Mend): NormalTally => survey(checked, normals, lathe, fans, exactAt, mend);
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
