import type { Faces } from './types';

/** The face that each corner belongs to. */
export function facesOfCorners({ faceStarts, indices }: Faces): Uint32Array {
  const faces = new Uint32Array(indices.length);
  for (let face = 0, corner = 0; corner < indices.length; face++)
    while (corner < faceStarts[face + 1]) faces[corner++] = face;
  return faces;
}

/**
 * Marks the fewest faces to reverse so that all neighbours agree, or gives null if no choice does, as on a Möbius
 * strip. `across` is from `sidesAcross`.
 */
export function facesToReverse(faces: Faces, across: Int32Array): Uint8Array | null {
  const { faceStarts, indices } = faces;
  const faceOf = facesOfCorners(faces);
  const reversed = new Uint8Array(faceStarts.length - 1);
  const reached = new Uint8Array(reversed.length);
  for (let seed = 0; seed < reversed.length; seed++) {
    if (reached[seed]) continue;
    reached[seed] = 1;
    const shell = [seed];
    for (const face of shell) {
      for (let corner = faceStarts[face]; corner < faceStarts[face + 1]; corner++) {
        if (across[corner] < 0) continue;
        const neighbour = faceOf[across[corner]];
        const wanted = reversed[face] ^ Number(indices[corner] === indices[across[corner]]);
        if (reached[neighbour] && reversed[neighbour] !== wanted) return null;
        if (!reached[neighbour]) shell.push(neighbour);
        reached[neighbour] = 1;
        reversed[neighbour] = wanted;
      }
    }
    if (2 * shell.reduce((sum, face) => sum + reversed[face], 0) > shell.length)
      for (const face of shell) reversed[face] ^= 1;
  }
  return reversed;
}
