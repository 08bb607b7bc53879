// What can be asked of any mesh's stored normals.
import type { SourceMetadata } from '../formats/common/mesh/mesh-file';
import { counted } from '../words';
import type { CheckedMesh } from './checked-mesh';
import { fault, short, type Finding } from './finding';

export type Normals = NonNullable<SourceMetadata['normals']>;

/** Two decimals of each coordinate leave a length this far from 1. */
const UNIT_SLACK = 0.015;

export const lengthAt = (values: ArrayLike<number>, at: number): number =>
  Math.sqrt(values[at] ** 2 + values[at + 1] ** 2 + values[at + 2] ** 2);

/** Where a corner's normal starts in `values`, or a negative number if it has none. */
export function normalOf(
  { mesh }: CheckedMesh,
  { values, of }: Normals,
  face: number,
  corner: number,
): number {
  if (of !== 'facets') return 3 * (of ?? mesh.indices)[corner];
  return lengthAt(values, 3 * face) === 0 ? -1 : 3 * face;
}

export function someNormal(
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
export const leastArea = ({ tolerance, size }: CheckedMesh): number =>
  tolerance * Math.sqrt(tolerance * size);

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
