// First tries to prove that a mesh is the surface of revolution that it should be. Only if that fails does it ask why.
import type { Vec } from '../curve/vector';
import type { MeshFile } from '../formats/common/mesh/mesh-file';
import { pairEdges } from '../mesh/edges';
import { memoised } from '../memoised';
import { counted, listed } from '../words';
import { checkAnyMesh } from './any-mesh';
import { CheckedMesh } from './checked-mesh';
import { compareMesh, distancesAbout, surfaceOf, type Comparison } from './curve/compare-mesh';
import { touchesItself } from './curve/profile-faults';
import { doubt, isFault, note, type Finding } from './finding';
import { coordinateAxes } from './lathe/axis';
import { indexCause, neverTurned, overwrittenCoordinate, unfilledVertices } from './lathe/causes';
import { WHOLE_CELL } from './lathe/cover';
import { findLathe, isCovered, type Lathe } from './lathe/lathe';
import { foldDoubts, notesOn, sampleCountFindings, samplesOf, unusedVertexFindings } from './lathe/notes';
import { angleFindings } from './lathe/turn';
import { lengthFaults, normalFindings, roughNormalFaults } from './normals';
import { countFault, isSet, type Reference } from './reference';
import { textureFindings } from './texture';

export interface Revolution {
  /** Absent if it is slanted. */
  readonly axis?: 'x' | 'y' | 'z';
  readonly samples: number;
  readonly steps: number;
  readonly angle: number;
  /** Radius and height, in order, if the rings are joined in one line. */
  readonly profile?: readonly Vec[];
}

export interface Examined {
  readonly findings: readonly Finding[];
  /** What was established, unless there is a fault. */
  readonly basis: string;
  readonly revolution?: Revolution;
  /** Of each vertex from the reference's surface. */
  readonly distances?: () => Float32Array;
}

/** A class's files are all held to one design. */
const surfaceFor = memoised(surfaceOf);

function revolutionOf(lathe: Lathe): Revolution {
  const { grid, turn, paths } = lathe;
  const [{ points, rows }] = paths.length ? paths : [{ points: [], rows: [] }];
  const side = points.reduce((sum, [radius]) => sum + radius, 0) < 0 ? -1 : 1;
  const profile = points.map(([radius, height]) => [side * radius + 0, height]);
  return {
    axis: grid.axis.name,
    samples: turn.misplaced?.kind === 'radians' ? grid.rows.length : samplesOf(lathe),
    steps: turn.steps,
    angle: turn.angle,
    // Rows are in the file's order.
    profile: paths.length === 1 ? (rows[0] > rows[rows.length - 1] ? profile.reverse() : profile) : undefined,
  };
}

function edgeCountNotes({ mesh, metadata: { declaredEdges } }: MeshFile): Finding[] {
  const edges = declaredEdges ? pairEdges(mesh).edges : 0;
  const what = `the header counts ${counted(declaredEdges ?? 0, 'edge')}, but there are ${edges}`;
  return declaredEdges && declaredEdges !== edges ? [note('edge-count', what)] : [];
}

/** For a mesh that cannot be laid on the grid of a turn. `symptom` says where it departs from the nearest. */
function checkUnrevolved(
  checked: CheckedMesh,
  { metadata: { normals } }: MeshFile,
  reference: Reference,
  symptom: Finding,
): Examined {
  const cause = neverTurned(checked) ?? overwrittenCoordinate(checked);
  // A part turn of one step has only two columns, which is too few to find its axis by.
  const isHeld = isSet(reference) && reference.steps !== 1 && symptom.kind !== 'too-fine';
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
function unrevolvedSymptom(checked: CheckedMesh, lathe: Lathe, isHeld: boolean): Finding | undefined {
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
  if (
    !isHeld &&
    isCovered(lathe) &&
    turn.steps < 5 &&
    grid.rows.length < 5 &&
    (grid.axis.isMoved || !grid.axis.name)
  )
    return doubt(
      'not-revolved',
      'it has so few corners that they may lie in rings by chance, as a cube’s do',
    );
  if (isHeld || !cover.strays.length)
    return lathe.paths.length || lathe.faults.length
      ? undefined
      : doubt('not-revolved', 'no face has any area');
  // Many a polyhedron has its corners in rings.
  const { findings, isClosed } = checkAnyMesh(checked);
  const isSound = !findings.length && (isClosed || fit < 0.5);
  return isSound || (fit < 0.5 && grid.angles.length < 6)
    ? doubt('not-revolved', lathe.faults[0].what, { faces: lathe.faults[0].faces })
    : undefined;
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

function basisOf(
  { metadata: { normals, uvs } }: MeshFile,
  { design, samples, steps }: Reference,
  lathe: Lathe,
): string {
  const unset = [...(samples === undefined ? ['samples'] : []), ...(steps === undefined ? ['steps'] : [])];
  const attributes = [...(normals ? ['normals'] : []), ...(uvs ? ['texture coordinates'] : [])];
  const isOpen = lathe.paths.some(({ rims }) => rims.length);
  return [
    'The faces cover each cell of an even turn once, all facing out.',
    design
      ? 'The rings are the curve’s samples, from end to end.'
      : `No curve was given, so any profile passes${isOpen ? ', and an open end cannot be told from a missing last band' : ''}.`,
    ...(unset.length ? [`Any number of ${listed(unset, 'or')} passes.`] : []),
    ...(attributes.length ? [`The ${listed(attributes, 'and')} were checked.`] : []),
  ].join(' ');
}

function checkLathe(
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
    const { design } = reference;
    const mayRetrace = design
      ? touchesItself(surfaceFor(design).target, checked.tolerance, reference.samples)
      : isTwoSided(lathe);
    if (mayRetrace && !ofPlaces.length && faults.every(({ kind }) => kind === 'non-manifold'))
      return [
        ...faults.map(({ kind, what, faces }) =>
          doubt(kind, `${what}, which is right only where the curve sweeps them twice`, { faces }),
        ),
        ...ofTurn,
      ];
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

export function checkMeshFile(file: MeshFile, reference: Reference): Examined {
  const checked = new CheckedMesh(file.mesh);
  const surface = reference.design && surfaceFor(reference.design);
  const hasFaces = checked.isUsed.includes(1);
  const lathe = hasFaces ? findLathe(checked, reference) : undefined;
  const unrevolved = (symptom: Finding): Examined => ({
    ...checkUnrevolved(checked, file, reference, symptom),
    distances: surface && (() => distancesAbout(checked, lathe?.grid.axis ?? coordinateAxes()[0], surface)),
  });
  if (!lathe)
    return unrevolved(
      doubt(
        'not-revolved',
        hasFaces ? 'the vertices do not lie in rings round any axis' : 'there are no faces',
      ),
    );
  const cause = (lathe.turn.misplaced ?? lathe.grid.isBlurred) ? undefined : indexCause(checked, lathe);
  const symptom = cause ? undefined : unrevolvedSymptom(checked, lathe, isSet(reference));
  if (symptom) return unrevolved(symptom);
  const compared = surface && compareMesh(checked, lathe, surface, reference.samples);
  return {
    findings: cause ? [cause] : checkLathe(checked, file, reference, lathe, compared),
    basis: basisOf(file, reference, lathe),
    revolution: revolutionOf(lathe),
    distances: compared?.distances,
  };
}
