// Gathers what there is to say of a lathe's mesh, and leaves out what only follows from something else.
import type { MeshFile } from '../formats/common/mesh/mesh-file';
import { pairEdges } from '../mesh/edges';
import { counted } from '../words';
import type { CheckedMesh } from './checked-mesh';
import type { Comparison } from './curve/compare-mesh';
import { doubt, isFault, note, type Finding } from './finding';
import { unfilledVertices } from './lathe/causes';
import { WHOLE_CELL } from './lathe/cover';
import { isCovered, type Lathe } from './lathe/lathe';
import { foldDoubts, notesOn, sampleCountFindings, unusedVertexFindings } from './lathe/notes';
import { angleFindings } from './lathe/turn';
import { lengthFaults } from './normals';
import { normalFindings } from './surface-normals';
import { countFault, type Reference } from './reference';
import { textureFindings } from './texture';

function edgeCountNotes({ mesh, metadata: { declaredEdges } }: MeshFile): Finding[] {
  const edges = declaredEdges ? pairEdges(mesh).edges : 0;
  const what = `the header counts ${counted(declaredEdges ?? 0, 'edge')}, but there are ${edges}`;
  return declaredEdges && declaredEdges !== edges ? [note('edge-count', what)] : [];
}

/** Every cell that is covered twice is covered once each way, as when a profile goes back over itself. */
function isTwoSided({ cover: { bands, sideOf, strays }, faults }: Lathe): boolean {
  const doubled = bands.filter(({ twice }) => twice.some(Boolean));
  return (
    faults.length === 1 &&
    !strays.length &&
    doubled.length > 0 &&
    doubled.every(
      ({ twice, faces }) =>
        twice.every((quarters) => quarters === WHOLE_CELL) &&
        faces.reduce((sum, face) => sum + sideOf[face], 0) === 0,
    )
  );
}

export function latheFindings(
  checked: CheckedMesh,
  file: MeshFile,
  reference: Reference,
  lathe: Lathe,
  compared?: Comparison,
): Finding[] {
  const { grid, cover, turn, faults } = lathe;
  const { normals, uvs, format } = file.metadata;
  const ofCurve = compared?.findings ?? [];
  const ofPlaces = ofCurve.filter(({ kind, vertices }) => kind === 'off-surface' && vertices);
  if (turn.misplaced) return [turn.misplaced, ...ofPlaces];
  const ofLengths = normals && !cover.crossed.length ? lengthFaults(checked, normals) : [];
  const ofTurn = [
    ...angleFindings(turn, grid, cover, reference),
    ...countFault('step', turn.steps, reference.steps),
  ];

  const isWhole = faults.every(({ kind }) => kind === 'inside-out' || kind === 'mixed-winding');
  if (!isWhole) {
    const unfilled = cover.strays.length ? unfilledVertices(checked, lathe) : [];
    const mayRetrace = compared ? compared.sweepsTwice() : isTwoSided(lathe);
    if (
      mayRetrace &&
      !ofPlaces.length &&
      faults.every(({ kind }) => kind === 'non-manifold' || kind === 'stray-faces')
    )
      return faults.map(({ kind, what, faces }) =>
        doubt(kind, `${what}, which may be because the curve sweeps some rings twice`, { faces }),
      );
    // The curve can say which bands are amiss, where the mesh alone only shows that they do not make one line.
    const isOfBands =
      !cover.strays.length &&
      !cover.crossed.length &&
      cover.bands.every(({ once, twice }) =>
        once.every((quarters, cell) => (quarters === WHOLE_CELL || cell === turn.gap) && !twice[cell]),
      );
    if (isOfBands && ofCurve.some(isFault)) return [...ofCurve, ...ofTurn, ...ofLengths];
    return [...(unfilled.length ? unfilled : faults), ...ofPlaces, ...ofTurn, ...ofLengths];
  }

  const isCurveMatched = compared !== undefined && !ofCurve.length;
  const unfilled = isCurveMatched ? [] : unfilledVertices(checked, lathe);
  const ofProfile = unfilled.length
    ? unfilled
    : compared
      ? ofCurve
      : sampleCountFindings(checked, lathe, reference.samples);
  // A wrong profile may run the wrong way, and turn the faces with it.
  const ofWinding = ofPlaces.length ? faults.filter(({ kind }) => kind !== 'inside-out') : faults;
  const findings = [
    ...ofWinding,
    ...ofProfile,
    ...(compared ? [] : foldDoubts(checked, lathe)),
    ...ofTurn,
    ...ofLengths,
  ];
  // Normals and texture coordinates are worked out from the same numbers, so a wrong profile would only show again.
  if (isCovered(lathe) && !faults.length && !ofProfile.some(isFault)) {
    if (normals && !ofLengths.length)
      findings.push(...normalFindings(checked, normals, lathe, compared?.normalsAt));
    if (uvs) findings.push(...textureFindings(checked, uvs, lathe));
  }
  return [
    ...findings,
    ...(ofProfile.some(isFault) ? [] : unusedVertexFindings(checked, lathe, isCurveMatched)),
    ...notesOn(checked, lathe, format !== 'stl'),
    ...(findings.some(isFault) ? [] : edgeCountNotes(file)),
  ];
}
