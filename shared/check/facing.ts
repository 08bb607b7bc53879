// Which way faces and their stored normals look.
import type { SourceMetadata } from '../formats/common/mesh/mesh-file';
import { counted } from '../words';
import { short, type Fault } from './finding';
import { type MeshAxis } from './rings';
import type { CheckedMesh } from './checked-mesh';

/**
 * The flow out through the faces of a field that points away from the axis is twice the volume that they enclose with it.
 * A closed mesh encloses the same about any line.
 */
export function insideOut(checked: CheckedMesh, axis: MeshAxis, isClosed: boolean): Fault[] {
  const measures = new Float64Array(6);
  let [flow, total] = [0, 0];
  for (let face = 0; face < checked.faces; face++) {
    checked.measureFace(face, measures);
    let flux = 0;
    for (let i = 0; i < 3; i++)
      if (i !== axis.along) flux += (measures[i] - axis.through[i]) * measures[3 + i];
    flow += flux;
    total += Math.abs(flux);
  }
  // A flat disc, or a profile that goes as far down as up, has no outside.
  if (flow >= -Math.max((isClosed ? 1e-6 : 0.02) * total, checked.tolerance * checked.size ** 2)) return [];
  const why =
    'A face looks to the side from which its corners run anticlockwise. List them the other way round';
  return [
    { kind: 'inside-out', what: 'all the faces look inward', why, faces: checked.facesWhere(() => true) },
  ];
}

/** A smooth normal leans from its face at a crease, so only a large part of the surface counts. */
const ASTRAY_SHARE = 0.3;
const LEAST_COSINE = 0.5;
/** Two decimals of each coordinate leave a length this far from 1. */
const UNIT_SLACK = 0.015;

const lengthAt = (values: ArrayLike<number>, at: number): number =>
  Math.sqrt(values[at] ** 2 + values[at + 1] ** 2 + values[at + 2] ** 2);

/** Unless `canTrustFaces`, only the lengths are looked at. */
export function normalFaults(
  checked: CheckedMesh,
  { normals }: SourceMetadata,
  canTrustFaces: boolean,
): Fault[] {
  if (!normals) return [];
  const { faceStarts, indices } = checked.mesh;
  const { values, of } = normals;
  // A face with less area has no normal to be held to.
  const leastArea = checked.tolerance * Math.sqrt(checked.tolerance * checked.size);
  const [badLength, astray]: number[][] = [[], []];
  const [measures, sum] = [new Float64Array(6), new Float64Array(3)];
  let [area, areaAstray, firstLength] = [0, 0, 1];
  for (let face = 0; face < checked.faces; face++) {
    checked.measureFace(face, measures);
    const size = lengthAt(measures, 3);
    if (size <= leastArea) continue;
    let stored = 0;
    sum.fill(0);
    for (let corner = faceStarts[face]; corner < faceStarts[face + 1]; corner++) {
      const at = 3 * (of === 'facets' ? face : (of ?? indices)[corner]);
      const length = lengthAt(values, at);
      if (at < 0 || (of === 'facets' && length === 0)) continue;
      if (!(Math.abs(length - 1) <= UNIT_SLACK) && badLength.at(-1) !== face && badLength.push(face) === 1)
        firstLength = length;
      for (let i = 0; i < 3; i++) sum[i] += values[at + i];
      stored++;
    }
    if (stored === 0) continue;
    area += size;
    const along = sum[0] * measures[3] + sum[1] * measures[4] + sum[2] * measures[5];
    if (along >= LEAST_COSINE * size * (lengthAt(sum, 0) || 1)) continue;
    astray.push(face);
    areaAstray += size;
  }
  if (!values.every(Number.isFinite)) {
    const what = 'a normal is nan, which is not a number';
    const why = 'A vector of length 0 was divided by its length, as at a pole or on a face with no area';
    return [{ kind: 'normals', what, why, faces: badLength }];
  }
  if (badLength.length) {
    const what = `the normals of ${counted(badLength.length, 'face')} are not of length 1; the first has ${short(firstLength)}`;
    return [
      {
        kind: 'normals',
        what,
        why: 'Divide each normal by its length, after any adding up',
        faces: badLength,
      },
    ];
  }
  if (!canTrustFaces || areaAstray <= ASTRAY_SHARE * area) return [];
  const what = `the normals of ${counted(astray.length, 'face')} do not point the way that the faces look`;
  const why =
    'Usually the two sides of a cross product are swapped, or the normals are not turned with the vertices';
  return [{ kind: 'normals', what, why, faces: astray }];
}
