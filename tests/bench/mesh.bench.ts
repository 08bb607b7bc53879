import loadManifold from 'manifold-3d';
import { LatheGeometry, Mesh, Vector2 } from 'three';
import { OBJExporter } from 'three/addons/exporters/OBJExporter.js';
import { STLExporter } from 'three/addons/exporters/STLExporter.js';
import { NEW_DOCUMENT } from '../../shared/document/document';
import type { FormatOf } from '../../shared/formats/registry';
import { exportMesh } from '../../shared/formats/export';
import { writeStl } from '../../shared/formats/stl/write';
import { boundsOf } from '../../shared/mesh/bounds';
import { joined } from '../../shared/mesh/parts';
import { revolve } from '../../shared/surface/revolve';
import { revolveShaded } from '../../shared/surface/shaded';
import { buildShape } from '../../shared/surface/shape';
import { compare } from './measure';
import { pairs, samples, section, STEPS } from './mesh-job';

const manifold = await loadManifold();
manifold.setup();

const ourShape = () => buildShape(samples, { ...NEW_DOCUMENT.surface, steps: STEPS });
const vectors = pairs.map(([x, y]) => new Vector2(x, y));

async function ourExport(format: FormatOf<'mesh'>) {
  let length = 0;
  for (const chunk of await exportMesh(format, { shape: ourShape() }, NEW_DOCUMENT.material))
    length += chunk.length;
  return length;
}

function manifoldMesh() {
  const turned = manifold.Manifold.revolve([section], STEPS);
  // Its normals are left out, which only favours it.
  turned.getMesh();
  turned.delete();
}

/** As an export takes it: every number is made, and no run is kept. */
function ourMeshInParts() {
  const { positions, normals, uvs, faces } = revolveShaded(ourShape());
  return [positions, normals, uvs, faces].map((runs) => [...runs()].length);
}

const meshPeers = [
  { name: 'three.js LatheGeometry', run: () => new LatheGeometry(vectors, STEPS) },
  { name: 'manifold-3d revolve', run: manifoldMesh },
];

await compare({
  job: 'A mesh of a million triangles, with normals, a column at a time',
  ours: { name: '3D Classroom', run: ourMeshInParts },
  peers: meshPeers,
  target: 30,
  rounds: 15,
});

await compare({
  job: '…and gathered into whole arrays, as the peers have it',
  ours: { name: '3D Classroom', run: () => joined(revolveShaded(ourShape())) },
  peers: meshPeers,
  rounds: 7,
});

const lathe = new Mesh(new LatheGeometry(vectors, STEPS));
const mesh = revolve(ourShape());
const model = { mesh, bounds: boundsOf(mesh.positions), turned: true };
const threeStl = {
  name: 'three.js STLExporter',
  run: () => new STLExporter().parse(lathe, { binary: true }),
};

await compare({
  job: 'Binary STL bytes, each from its finished mesh',
  ours: { name: '3D Classroom', run: () => [...writeStl(model)].length },
  peers: [threeStl],
  target: 5,
  rounds: 15,
});

await compare({
  job: '…and with our time for making the mesh as well',
  ours: { name: '3D Classroom', run: () => ourExport('stl') },
  peers: [threeStl],
});

// Here too our time includes making the mesh, while three.js is handed its own.
await compare({
  job: 'OBJ text, with normals and texture coordinates',
  ours: { name: '3D Classroom', run: () => ourExport('obj') },
  peers: [{ name: 'three.js OBJExporter', run: () => new OBJExporter().parse(lathe) }],
  target: 10,
  rounds: 3,
});
