// Which way faces and their stored normals look.
import type { Written } from '../formats/read/mesh/mesh-file';
import { counted } from '../words';
import { short, type Fault } from './finding';
import type { MeshAxis } from './rings';
import type { Subject } from './subject';

/**
 * The flow out through the faces of a field that points away from the axis is twice the volume that they enclose with it.
 * A closed mesh encloses the same about any line.
 */
export function insideOut(subject: Subject, { along, through }: MeshAxis, isClosed: boolean): Fault[] {
  let flow = 0;
  let total = 0;
  for (let face = 0; face < subject.faces; face++) {
    const shape = subject.shapeOf(face);
    let part = 0;
    for (let i = 0; i < 3; i++) if (i !== along) part += (shape[i] - through[i]) * shape[3 + i];
    flow += part;
    total += Math.abs(part);
  }
  // A flat disc, or a profile that goes as far down as up, has no outside.
  if (flow >= -Math.max((isClosed ? 1e-6 : 0.02) * total, subject.tolerance * subject.size ** 2)) return [];
  const why =
    'A face looks to the side from which its corners run anticlockwise. List them the other way round';
  return [
    { kind: 'inside-out', what: 'all the faces look inward', why, faces: subject.facesWhere(() => true) },
  ];
}

/** Two decimals of each coordinate leave a length this far from 1. */
const UNIT_SLACK = 0.015;
/** A smooth normal leans from its face at a crease, so only a large part of the surface counts. */
const ASTRAY = { cosine: 0.5, area: 0.3 };

/** Unless `canTrustFaces`, only the lengths are looked at. */
export function normalFaults(subject: Subject, { normals }: Written, canTrustFaces: boolean): Fault[] {
  if (!normals) return [];
  const { faceStarts, indices } = subject.mesh;
  const [badLength, astray] = [[] as number[], [] as number[]];
  let [firstLength, area, areaAstray] = [1, 0, 0];
  const { values, of = indices } = normals;
  // A face with less area has no normal to be held to.
  const leastArea = subject.tolerance * Math.sqrt(subject.tolerance * subject.size);
  for (let face = 0; face < subject.faces; face++) {
    if (of === 'facets' && !(values[3 * face] || values[3 * face + 1] || values[3 * face + 2])) continue;
    const shape = subject.shapeOf(face);
    const size = Math.sqrt(shape[3] ** 2 + shape[4] ** 2 + shape[5] ** 2);
    if (size <= leastArea) continue;
    let x = 0,
      y = 0,
      z = 0,
      stored = 0;
    const end = of === 'facets' ? faceStarts[face] + 1 : faceStarts[face + 1];
    for (let corner = faceStarts[face]; corner < end; corner++) {
      const i = 3 * (of === 'facets' ? face : of[corner]);
      if (i < 0) continue;
      const length = Math.sqrt(values[i] ** 2 + values[i + 1] ** 2 + values[i + 2] ** 2);
      const isNewFault = !(Math.abs(length - 1) <= UNIT_SLACK) && badLength.at(-1) !== face;
      if (isNewFault && badLength.push(face) === 1) firstLength = length;
      x += values[i];
      y += values[i + 1];
      z += values[i + 2];
      stored++;
    }
    if (!stored) continue;
    area += size;
    if (
      x * shape[3] + y * shape[4] + z * shape[5] >=
      ASTRAY.cosine * size * (Math.sqrt(x * x + y * y + z * z) || 1)
    )
      continue;
    astray.push(face);
    areaAstray += size;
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
  if (!canTrustFaces || areaAstray <= ASTRAY.area * area) return [];
  const what = `the normals of ${counted(astray.length, 'face')} do not point the way that the faces look`;
  const why =
    'Usually the two sides of a cross product are swapped, or the normals are not turned with the vertices';
  return [{ kind: 'normals', what, why, faces: astray }];
}
