// Which way faces and their stored normals look.
import type { Written } from '../formats/common/mesh/mesh-file';
import { ASTRAY, BAD_LENGTH } from '../loops/facing';
import { counted } from '../words';
import { short, type Fault } from './finding';
import { placeAcross, type MeshAxis } from './rings';
import type { Subject } from './subject';

/**
 * The flow out through the faces of a field that points away from the axis is twice the volume that they enclose with it.
 * A closed mesh encloses the same about any line.
 */
export function insideOut(subject: Subject, axis: MeshAxis, isClosed: boolean): Fault[] {
  const { allocate, loops } = subject.engine;
  const sums = allocate(Float64Array, 2);
  subject.forEachShapes((shapes, first, last) =>
    loops.sumFlow(shapes, last - first, axis.along, ...placeAcross(axis), sums),
  );
  const [flow, total] = sums;
  // A flat disc, or a profile that goes as far down as up, has no outside.
  if (flow >= -Math.max((isClosed ? 1e-6 : 0.02) * total, subject.tolerance * subject.size ** 2)) return [];
  const why =
    'A face looks to the side from which its corners run anticlockwise. List them the other way round';
  return [
    { kind: 'inside-out', what: 'all the faces look inward', why, faces: subject.facesWhere(() => true) },
  ];
}

/** A smooth normal leans from its face at a crease, so only a large part of the surface counts. */
const ASTRAY_SHARE = 0.3;

/** Unless `canTrustFaces`, only the lengths are looked at. */
export function normalFaults(subject: Subject, { normals }: Written, canTrustFaces: boolean): Fault[] {
  if (!normals) return [];
  const { faceStarts, indices } = subject.mesh;
  const { allocate, loops } = subject.engine;
  const { values, of } = normals;
  const normalOf =
    typeof of === 'object' ? of : new Int32Array(indices.buffer, indices.byteOffset, indices.length);
  // A face with less area has no normal to be held to.
  const leastArea = subject.tolerance * Math.sqrt(subject.tolerance * subject.size);
  const [marks, sums] = [allocate(Uint8Array, subject.faces), allocate(Float64Array, 3).fill(1, 2)];
  subject.forEachShapes((shapes, first, last) =>
    loops.judgeNormals(
      shapes,
      faceStarts,
      first,
      last,
      values,
      normalOf,
      of === 'facets',
      leastArea,
      marks,
      sums,
    ),
  );
  const [area, areaAstray, firstLength] = sums;
  const marked = (mark: number): number[] => subject.facesWhere((face) => (marks[face] & mark) > 0);
  const badLength = firstLength === 1 ? [] : marked(BAD_LENGTH);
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
  const astray = marked(ASTRAY);
  const what = `the normals of ${counted(astray.length, 'face')} do not point the way that the faces look`;
  const why =
    'Usually the two sides of a cross product are swapped, or the normals are not turned with the vertices';
  return [{ kind: 'normals', what, why, faces: astray }];
}
