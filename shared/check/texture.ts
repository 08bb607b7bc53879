// Texture coordinates. They may be laid out in many ways, but round each ring they go on by even steps, and the picture
// has to be spread both round the turn and along the profile.
import type { SourceMetadata } from '../formats/common/mesh/mesh-file';
import { counted } from '../words';
import { median, type CheckedMesh } from './checked-mesh';
import { doubt, fault, note, type Finding } from './finding';
import type { Band } from './lathe/cover';
import type { Lathe } from './lathe/lathe';
import { reachOf, roundingOf } from './rounding';

type Uvs = NonNullable<SourceMetadata['uvs']>;

/** What the texture does on one band of the side. */
interface Spread {
  /** Of the band's picture: positive if it reads forwards. The cells that are out of step are left out. */
  readonly area: number;
  /** Whether it changes round the turn. */
  readonly goesRound: boolean;
  /** Faces whose step round the turn is not their ring's usual one, and whether all of those go the other way. */
  readonly outOfStep: number[];
  readonly runBack: boolean;
}

function spreadOn(
  checked: CheckedMesh,
  { values, of }: Uvs,
  { grid, cover }: Lathe,
  band: Band,
  rounding: number,
): Spread {
  const { faceStarts, indices } = checked.mesh;
  const { rowOf, columnOf, angles } = grid;
  const uvOf = of ?? indices;
  const rings = [band.from, band.to].map(() => ({
    faces: [] as number[],
    us: [] as number[],
    vs: [] as number[],
  }));
  const areas = band.faces.map((face) => {
    let area = 0;
    for (
      let corner = faceStarts[face], last = faceStarts[face + 1] - 1, before = last;
      corner <= last;
      before = corner++
    ) {
      const [a, b, from, to] = [2 * uvOf[before], 2 * uvOf[corner], indices[before], indices[corner]];
      if (a < 0 || b < 0) return 0;
      area += values[a] * values[b + 1] - values[b] * values[a + 1];
      if (rowOf[from] !== rowOf[to] || columnOf[from] === columnOf[to]) continue;
      const forward = (columnOf[from] + 1) % angles.length === columnOf[to] ? 1 : -1;
      const ring = rings[rowOf[from] === band.from ? 0 : 1];
      ring.faces.push(face);
      ring.us.push(forward * (values[b] - values[a]));
      ring.vs.push(forward * (values[b + 1] - values[a + 1]));
    }
    return area;
  });
  const outOfStep = new Set<number>();
  let [goesRound, runBack] = [false, true];
  for (const { faces, us, vs } of rings) {
    const [u, v] = [median(us), median(vs)];
    faces.forEach((face, i) => {
      goesRound ||= Math.hypot(us[i], vs[i]) > 1e-6;
      if (Math.hypot(us[i] - u, vs[i] - v) <= 0.25 * Math.hypot(u, v) + 1.5 * rounding) return;
      outOfStep.add(face);
      runBack &&= us[i] * u + vs[i] * v < 0;
    });
  }
  const cells = new Set([...outOfStep].map((face) => cover.cellOf[face]));
  const area = band.faces.reduce((sum, face, i) => (cells.has(cover.cellOf[face]) ? sum : sum + areas[i]), 0);
  return { area: Math.abs(area) > 1e-6 ? area : 0, goesRound, outOfStep: [...outOfStep], runBack };
}

/** The faces at which the picture jumps within a band, other than at one seam or by whole repeats. */
function tearsIn(
  { mesh }: CheckedMesh,
  { values, of }: Uvs,
  { grid }: Lathe,
  band: Band,
  rounding: number,
): number[] {
  const { faceStarts, indices } = mesh;
  const firstAt = new Int32Array(2 * grid.angles.length).fill(-1);
  const columns = new Set<number>();
  const faces = band.faces.filter((face) => {
    let isTorn = false;
    for (let corner = faceStarts[face]; corner < faceStarts[face + 1]; corner++) {
      const [column, uv] = [grid.columnOf[indices[corner]], 2 * (of ?? indices)[corner]];
      if (column < 0 || uv < 0) continue;
      const place = 2 * column + Number(grid.rowOf[indices[corner]] === band.to);
      if (firstAt[place] < 0) firstAt[place] = uv;
      const [u, v] = [values[uv] - values[firstAt[place]], values[uv + 1] - values[firstAt[place] + 1]];
      if (Math.abs(u - Math.round(u)) + Math.abs(v - Math.round(v)) <= 2 * rounding) continue;
      columns.add(column);
      isTorn = true;
    }
    return isTorn;
  });
  return columns.size > 1 ? faces : [];
}

const SEAM = 'The faces there need coordinates of their own, which go on to 1';

/** For a mesh that has been proved, and faces out. Caps are not judged, as each has a picture of its own. */
export function textureFindings(checked: CheckedMesh, uvs: Uvs, lathe: Lathe): Finding[] {
  const { values, of } = uvs;
  const { grid, cover, meridians } = lathe;
  const { faceStarts, indices } = checked.mesh;
  const uvOf = of ?? indices;
  if (uvOf.every((index) => index < 0)) return [];
  const broken = checked.facesWhere((face) => {
    for (let corner = faceStarts[face]; corner < faceStarts[face + 1]; corner++)
      if (uvOf[corner] >= 0 && !Number.isFinite(values[2 * uvOf[corner]] + values[2 * uvOf[corner] + 1]))
        return true;
    return false;
  });
  if (broken.length)
    return [
      fault(
        'texture',
        `${counted(broken.length, 'face uses', 'faces use')} texture coordinates that are not in the file, or are not numbers`,
        { faces: broken },
      ),
    ];
  // Some courses' own code writes one "vt 0 0", only so that each corner can have three fields.
  if (values.length === 2) return [note('texture', 'there is one texture coordinate, as a placeholder')];

  const side = cover.bands.filter(
    ({ from, to, shift }) =>
      !shift && Math.abs(grid.rows[from].height - grid.rows[to].height) > checked.tolerance,
  );
  const facesOf = (bands: readonly Band[]): number[] =>
    bands.flatMap(({ faces }) => faces).sort((a, b) => a - b);
  if (values.every((value, i) => value === values[i % 2]))
    return [
      fault('texture', 'the texture coordinates are all alike, so the whole surface takes one colour', {
        faces: facesOf(cover.bands),
      }),
    ];
  const mapped = side.filter(({ faces: [face] }) => uvOf[faceStarts[face]] >= 0);
  if (!mapped.length) return [];
  const rounding = roundingOf(values, reachOf(values.filter(Number.isFinite)));
  const spreads = mapped.map((band) => spreadOn(checked, uvs, lathe, band, rounding));
  if (!spreads.some(({ goesRound }) => goesRound))
    return [
      fault('texture', 'the texture coordinates do not change round the turn', { faces: facesOf(mapped) }),
    ];

  const torn = mapped.flatMap((band) => tearsIn(checked, uvs, lathe, band, rounding)).sort((a, b) => a - b);
  if (torn.length)
    return [
      fault(
        'texture',
        `the texture is torn at ${counted(torn.length, 'face')}, whose neighbours give the same corner other coordinates`,
        { faces: torn },
      ),
    ];
  const outOfStep = spreads.flatMap((spread) => spread.outOfStep).sort((a, b) => a - b);
  if (outOfStep.length) {
    const cells = new Set(outOfStep.map((face) => cover.cellOf[face]));
    if (cells.size === 1 && spreads.every(({ runBack }) => runBack)) {
      const what =
        'the texture coordinates run back across the seam, so the last column shows the whole picture backwards';
      return [fault('texture', what, { why: SEAM, faces: outOfStep })];
    }
    const what = `the texture coordinates of ${counted(outOfStep.length, 'face')} do not go round in even steps`;
    return [
      4 * cells.size <= grid.angles.length
        ? fault('texture', what, { faces: outOfStep })
        : doubt('texture', `${what}, which is right only for a flat projection`, { faces: outOfStep }),
    ];
  }

  const [forward, backward] = [1, -1].map((sign) =>
    mapped.filter((_, i) => Math.sign(spreads[i].area) === sign),
  );
  if (forward.length + backward.length < Math.min(2, (mapped.length + 1) >> 1))
    return [
      fault('texture', 'the texture coordinates do not change along the profile', { faces: facesOf(mapped) }),
    ];
  const [fewer, more] = [forward, backward].sort((a, b) => a.length - b.length);
  if (
    fewer.length === 1 &&
    more.length > 2 &&
    meridians.some(({ rows }) => rows[0] === rows[rows.length - 1])
  ) {
    const what =
      'the texture coordinates run back where the profile closes, so the last band shows the whole picture backwards';
    return [fault('texture', what, { why: SEAM, faces: facesOf(fewer) })];
  }
  return forward.length
    ? []
    : [note('mirrored-texture', 'a texture would be mirrored, as seen from outside')];
}
