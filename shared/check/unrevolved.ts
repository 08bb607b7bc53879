// A mesh that is no surface of revolution is faulty if it was meant to be one, and otherwise unproven.
import type { MeshFile } from '../formats/common/mesh/mesh-file';
import { counted } from '../words';
import { checkAnyMesh } from './any-mesh';
import type { CheckedMesh } from './checked-mesh';
import { doubt, isFault, type Finding } from './finding';
import { neverTurned, overwrittenCoordinate } from './lathe/causes';
import { isCovered, type Lathe } from './lathe/lathe';
import { samplesOf } from './lathe/notes';
import { lengthFaults, roughNormalFaults } from './normals';
import { isSet, type Reference } from './reference';

/** For a mesh that cannot be laid on the grid of a turn. `symptom` says where it departs from the nearest. */
export function checkUnrevolved(
  checked: CheckedMesh,
  { metadata: { normals } }: MeshFile,
  reference: Reference,
  symptom: Finding,
): { findings: Finding[]; basis: string } {
  const cause = neverTurned(checked) ?? overwrittenCoordinate(checked);
  // A part turn of one step has only two columns, which is too few to find its axis by. A pattern is not round.
  const isHeld =
    isSet(reference) &&
    reference.steps !== 1 &&
    !reference.design?.surface.pattern &&
    symptom.kind !== 'too-fine';
  if (cause ?? isHeld) return { findings: [cause ?? { ...symptom, severity: 'fault' }], basis: '' };
  const { findings } = checkAnyMesh(checked);
  const ofNormals = !normals ? [] : lengthFaults(checked, normals);
  if (normals && !ofNormals.length && !findings.length)
    ofNormals.push(...roughNormalFaults(checked, normals));
  return {
    findings: [...findings, ...ofNormals, { ...symptom, severity: 'doubt' }],
    basis: `Only these were checked: the faces’ winding, crossed corners, ${normals ? 'edges with three faces, and roughly the normals' : 'and edges with three faces'}.`,
  };
}

/** Why a mesh is no lathe's work at all, or undefined if it is one, whether right or wrong. */
export function unrevolvedSymptom(checked: CheckedMesh, lathe: Lathe, isHeld: boolean): Finding | undefined {
  const { grid, offGrid, turn, cover, fit } = lathe;
  if (turn.misplaced && isFault(turn.misplaced) && !offGrid.length && !grid.isBlurred) return undefined;
  if (grid.isBlurred)
    return doubt(
      'too-fine',
      'its rings or columns are too close together to be told apart with the digits that it has',
    );
  if (offGrid.length)
    return doubt(
      'not-revolved',
      `${counted(offGrid.length, 'vertex is', 'vertices are')} not in line with the rings and columns of the rest`,
      { vertices: offGrid },
    );
  if (turn.misplaced) return turn.misplaced;
  const isSmallAndAskew = turn.steps < 5 && grid.rows.length < 5 && grid.axis.isMoved;
  const isBox =
    turn.steps === 4 && samplesOf(lathe) === 2 && lathe.meridians.every(({ rims }) => !rims.length);
  if (!isHeld && isCovered(lathe) && (isSmallAndAskew || isBox))
    return doubt(
      'not-revolved',
      'it has so few corners that they may lie in rings by chance, as a cube’s do',
    );
  if (isHeld || !cover.strays.length)
    return lathe.meridians.length || lathe.faults.length
      ? undefined
      : doubt('not-revolved', 'no face has any area');
  // Many a polyhedron has its corners in rings.
  const { findings, isClosed } = checkAnyMesh(checked);
  const isSound = !findings.length && (isClosed || fit < 0.5);
  return isSound || (fit < 0.5 && grid.angles.length < 6)
    ? doubt('not-revolved', lathe.faults[0].what, { faces: lathe.faults[0].faces })
    : undefined;
}
