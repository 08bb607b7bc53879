// First tries to prove that a mesh is the surface of revolution that it should be. Only if that fails does it ask why.
import type { Vec } from '../curve/vector';
import type { MeshFile } from '../formats/common/mesh/mesh-file';
import { memoised } from '../memoised';
import { listed } from '../words';
import { CheckedMesh } from './checked-mesh';
import { compareMesh, distancesAbout, surfaceOf } from './curve/compare-mesh';
import { doubt, type Finding, type FindingKind } from './finding';
import { latheFindings } from './lathe-findings';
import { coordinateAxes } from './lathe/axis';
import { indexCause } from './lathe/causes';
import { findLathe, isCovered, type Lathe } from './lathe/lathe';
import { samplesOf } from './lathe/notes';
import { isSet, type Reference } from './reference';
import { checkUnrevolved, unrevolvedSymptom } from './unrevolved';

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
  const { grid, turn, meridians } = lathe;
  const [{ points, rows }] = meridians.length ? meridians : [{ points: [], rows: [] }];
  const side = points.reduce((sum, [radius]) => sum + radius, 0) < 0 ? -1 : 1;
  const profile = points.map(([radius, height]) => [side * radius + 0, height]);
  return {
    axis: grid.axis.name,
    samples: turn.misplaced?.kind === 'radians' ? grid.rows.length : samplesOf(lathe),
    steps: turn.steps,
    angle: turn.angle,
    // Rows are in the file's order.
    profile:
      meridians.length === 1 ? (rows[0] > rows[rows.length - 1] ? profile.reverse() : profile) : undefined,
  };
}

/** Only what was established, and what that leaves open. */
function basisOf(
  { metadata: { normals, uvs } }: MeshFile,
  { design, samples, steps }: Reference,
  lathe: Lathe,
  findings: readonly Finding[],
): string {
  if (!isCovered(lathe)) return 'The vertices are the rings of a turn, and no more was established.';
  const isSettled = (...kinds: FindingKind[]): boolean =>
    !findings.some(({ kind, severity }) => severity !== 'note' && kinds.includes(kind));
  const unset = [...(samples === undefined ? ['samples'] : []), ...(steps === undefined ? ['steps'] : [])];
  const attributes = [
    ...(normals && isSettled('normals') ? ['normals'] : []),
    ...(uvs && isSettled('texture') ? ['texture coordinates'] : []),
  ];
  const isOpen = lathe.meridians.some(({ rims }) => rims.length);
  return [
    'The faces cover each cell of an even turn once, all facing out.',
    design &&
      (isSettled('spacing', 'order')
        ? 'The rings are the curve’s samples, from end to end.'
        : 'The rings lie on the curve.'),
    !design &&
      `No curve was given, so any profile passes${isOpen ? ', and an open end cannot be told from a missing last band' : ''}.`,
    unset.length > 0 && `Any number of ${listed(unset, 'or')} passes.`,
    attributes.length > 0 && `The ${listed(attributes, 'and')} were checked.`,
  ]
    .filter(Boolean)
    .join(' ');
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
  const findings = cause ? [cause] : latheFindings(checked, file, reference, lathe, compared);
  return {
    findings,
    basis: basisOf(file, reference, lathe, findings),
    revolution: revolutionOf(lathe),
    distances: compared?.distances,
  };
}
