// One mistake in a program shows in many ways, so each check runs only if those that could explain it found nothing.
import type { Vec } from '../curve/vector';
import type { MeshFile } from '../formats/common/mesh/mesh-file';
import { pairEdges } from '../mesh/edges';
import { counted } from '../words';
import { insideOut, normalFaults } from './facing';
import type { Fault, Note } from './finding';
import { compareMesh, countFault, type Reference } from './reference';
import { findRings, profileOf, spansAxis, type Rings } from './rings';
import { CheckedMesh } from './checked-mesh';
import { crossedCorners, topologyOf, type Topology } from './topology';
import { neverTurned, turnOf } from './turn';

export interface Revolution {
  readonly axis: 'x' | 'y' | 'z';
  readonly samples: number;
  readonly steps: number;
  readonly angle: number;
  /** Radius and height, in order, unless the rings are not joined in one line. */
  readonly profile?: readonly Vec[];
}

export interface Examined {
  readonly faults: readonly Fault[];
  readonly notes: readonly Note[];
  readonly revolution?: Revolution;
  /** From the reference, for each vertex. */
  readonly distances?: Float32Array;
}

/** What differs from the original's sample.off, and is no worse for it. */
function notesOn(
  checked: CheckedMesh,
  rings: Rings,
  { original, openEdges }: Topology,
  hasOwnOrder: boolean,
): Note[] {
  const { axis, places, ringOf } = rings;
  const copies: number[] = [];
  let followsRing = 0;
  for (let vertex = 0; hasOwnOrder && vertex < checked.vertices; vertex++) {
    if (original[vertex] !== vertex) copies.push(vertex);
    if (vertex > 0 && ringOf[vertex] === ringOf[vertex - 1]) followsRing++;
  }
  const [atPoles, elsewhere] = [true, false].map((isPole) =>
    copies.filter((vertex) => places[ringOf[vertex]][0] <= checked.tolerance === isPole),
  );
  const rims = openEdges.filter(([a, b]) => ringOf[a] === ringOf[b]);
  const isMoved = axis.through.some((value, i) => i !== axis.along && value !== 0);
  const all: (Note | false)[] = [
    (axis.along !== 1 || isMoved) && {
      kind: 'axis',
      what: `it turns about ${isMoved ? 'a line parallel to ' : ''}the ${'xyz'[axis.along]} axis`,
    },
    followsRing > checked.vertices / 2 && {
      kind: 'vertex-order',
      what: 'the vertices are listed ring by ring, and not a profile at a time',
    },
    checked.mesh.indices.length === 3 * checked.faces && {
      kind: 'triangles',
      what: 'the faces are triangles',
    },
    elsewhere.length > 0 && {
      kind: 'copied-seam',
      what: `faces meet at ${counted(elsewhere.length, 'copied vertex', 'copied vertices')}, as along a seam`,
      vertices: elsewhere,
    },
    atPoles.length > 0 && {
      kind: 'copied-pole',
      what: 'a pole is made of copies of one vertex',
      vertices: atPoles,
    },
    rims.length > 0 && {
      kind: 'open-rims',
      what: `it is open at ${counted(new Set(rims.map(([a]) => ringOf[a])).size, 'rim')}`,
      edges: rims,
    },
  ];
  return all.filter((note) => note !== false);
}

function edgeCountNotes({ mesh, metadata: { declaredEdges } }: MeshFile): Note[] {
  const edges = declaredEdges ? pairEdges(mesh).edges : 0;
  const what = `the header counts ${counted(declaredEdges ?? 0, 'edge')}, but there are ${edges}`;
  return declaredEdges && declaredEdges !== edges ? [{ kind: 'edge-count', what }] : [];
}

export function checkMeshFile(file: MeshFile, reference: Reference): Examined {
  const checked = new CheckedMesh(file.mesh);
  const collapsed = neverTurned(checked);
  if (collapsed.length) return { faults: collapsed, notes: [] };
  const topology = topologyOf(checked);
  const { openEdges } = topology;
  const found = findRings(checked, topology.original);
  const turn = found && turnOf(checked, found, openEdges, reference.steps);
  const rings = turn && found;
  const compared = reference.design && compareMesh(checked, found, reference.design, reference.samples);
  const revolution = rings && {
    axis: (['x', 'y', 'z'] as const)[rings.axis.along],
    samples: rings.places.length,
    steps: turn.steps,
    angle: turn.angle,
    // Only the window asks for it.
    get profile() {
      return profileOf(checked, rings);
    },
  };
  const result = { revolution, distances: compared?.distances };
  const ofCurve =
    compared?.faults ?? (revolution ? countFault('sample', revolution.samples, reference.samples) : []);
  if (turn?.faults[0]?.kind === 'radians')
    return { ...result, faults: [...turn.faults, ...ofCurve], notes: [] };

  const crossed = crossedCorners(checked, (face) => found !== undefined && spansAxis(checked, found, face));
  const ofFaces = crossed.length ? crossed : topology.faults;
  const isClosed = openEdges.length === 0 && !topology.notes.length;
  const inward =
    !ofFaces.length && (rings ?? isClosed)
      ? insideOut(checked, rings?.axis ?? { along: 1, through: checked.at(0) }, isClosed)
      : [];
  const faults = [
    ...ofFaces,
    ...(turn?.faults ?? []),
    ...inward,
    ...(crossed.length ? [] : normalFaults(checked, file.metadata, ofFaces.length + inward.length === 0)),
    ...ofCurve,
    ...(turn ? countFault('step', turn.steps, reference.steps) : []),
  ];
  const notes = [
    ...topology.notes,
    ...(turn?.notes ?? []),
    ...(rings && !crossed.length ? notesOn(checked, rings, topology, file.metadata.format !== 'stl') : []),
    ...(faults.length ? [] : edgeCountNotes(file)),
  ];
  return { ...result, faults, notes };
}
