import { mat4 } from 'gl-matrix';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { spaceView, sphereOfShape, STANDARD_VIEWS } from '../../renderer/panes/surface/camera';
import { App, PROJECT, scratchFolder } from '../../scripts/drive/app';
import { startDisplay } from '../../scripts/drive/display';
import { NEW_DOCUMENT } from '../../shared/document/document';
import { bezierProfile, chainProfile } from '../../shared/document/kinds/chain/profile';
import { polylineProfile } from '../../shared/document/kinds/polyline';
import { positionOf } from '../../shared/document/points';
import { sampleProfile } from '../../shared/document/profile';
import { boxOf } from '../../shared/curve/box';
import { cameraFitting, planeView } from '../../shared/figure/plane-view';
import { readDocument, writeDocument } from '../../shared/formats/bezier/bezier-file';
import { joined } from '../../shared/mesh/parts';
import { triangulate } from '../../shared/mesh/triangulate';
import { revolveShaded } from '../../shared/surface/shaded';
import { buildShape } from '../../shared/surface/shape';
import { compare, runProgram } from './measure';

const PROBES = readFileSync(join(import.meta.dirname, 'frame-probes.js'), 'utf8');

/** Opens a document, and presses the mouse on one of its points. */
async function withDrag(document, use) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'bench.bezier'), writeDocument(document));
  const app = await App.launch({ folder, args: ['bench.bezier'], size: [1280, 760] });
  try {
    await app.page.getByText('Opened bench.bezier').waitFor({ timeout: 120_000 });
    await app.page.waitForSelector('#counts[aria-busy=false]', { timeout: 120_000 });
    await app.settle();
    await app.page.evaluate(PROBES);
    const pane = await app.page.locator('#profile-pane').boundingBox();
    const points = document.profile.points.map(positionOf);
    const view = planeView(cameraFitting(boxOf([...points, [0, points[0][1]]])), pane.width, pane.height);
    const [x, y] = view
      .toScreen(points[Math.floor((points.length - 1) / 2)])
      .map((value, i) => value + (i ? pane.y : pane.x));
    await app.page.mouse.move(x, y);
    await app.page.mouse.down();
    await use(app, x, y, pane);
  } finally {
    await app.dispose();
  }
}

function bareMesh({ profile, sampling, surface }, pane) {
  const shape = buildShape(sampleProfile(profile, sampling), surface);
  const { positions, normals, indices } = triangulate(joined(revolveShaded(shape)), true);
  const sphere = sphereOfShape(shape);
  const camera = {
    ...sphere,
    radius: 1.06 * sphere.radius,
    ...STANDARD_VIEWS.home,
    fieldOfView: 30,
    orthographic: false,
  };
  const { view, projection } = spaceView(camera, sphere, { ...pane, emphasis: 1 }, false);
  return {
    positions: [...positions],
    normals: [...normals],
    indices: [...indices],
    matrix: mat4.multiply([], projection, view),
  };
}

const cubic = (samples, steps) => ({
  ...NEW_DOCUMENT,
  sampling: { ...NEW_DOCUMENT.sampling, samples },
  surface: { ...NEW_DOCUMENT.surface, steps },
});

async function besideBareDraw(name, document) {
  await withDrag(document, async (app, x, y, pane) => {
    await app.page.evaluate(`probes.prepareBare(${JSON.stringify(bareMesh(document, pane))})`);
    const probe = (label, call, key = 'frame') => ({
      name: label,
      run: async () => ({ figure: (await app.page.evaluate(`probes.${call}`))[key] }),
    });
    const drag = `drag(${x}, ${y}, 40)`;
    // A drag lasts for hundreds of frames, and the first are not yet compiled.
    await app.page.evaluate(`probes.drag(${x}, ${y}, 200)`);
    await compare({
      job: `A drag frame at ${name} triangles, with a pixel read back`,
      target: 1 / 1.5,
      ours: probe('both panes and the panels', drag),
      peers: [probe('a bare draw of the mesh', 'bare("plain", 20)')],
    });
    await compare({
      job: '…of which our own script (to be under 2 ms)',
      ours: probe('script', drag, 'script'),
      peers: [],
    });
    await app.page.mouse.up();
    await compare({
      job: '…and the full frame once the pointer rests',
      ours: probe('the surface pane, multisampled', 'rest(5)'),
      peers: [probe('a bare draw, multisampled', 'bare("multisampled", 10)')],
    });
  });
}

async function pointAtOpenedMesh() {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'large.bezier'), writeDocument(cubic(1001, 500)));
  runProgram(
    process.execPath,
    join(PROJECT, 'dist/cli/cli.js'),
    'revolve',
    join(folder, 'large.bezier'),
    '-o',
    join(folder, 'large.off'),
  );
  const app = await App.launch({ folder, args: ['large.off'], size: [1280, 760] });
  try {
    await app.page.getByText('Opened large.off').waitFor({ timeout: 120_000 });
    await app.settle();
    await app.page.evaluate(PROBES);
    const run = async () => ({ figure: (await app.page.evaluate('probes.point(30)')).frame });
    await compare({
      job: 'Pointing at an opened mesh of a million triangles',
      ours: { name: 'naming and marking the face', run },
      peers: [],
    });
    await app.page.getByText(/^Face \d+/).waitFor();
  } finally {
    await app.dispose();
  }
}

const wave = (share) => [35 + 12 * Math.sin(20 * share), 100 * share];
const along = (count) => Array.from({ length: count }, (_, i) => wave(i / (count - 1)));
const example = (name) => readDocument(readFileSync(join(PROJECT, 'examples', `${name}.bezier`), 'utf8'));
const cubics = (count) => {
  const points = along(3 * count + 1);
  return chainProfile(
    Array.from({ length: count }, (_, i) => ({ points: points.slice(3 * i, 3 * i + 4) })),
    false,
  );
};

const HEAVY = {
  'a new document': () => NEW_DOCUMENT,
  'a million triangles': () => cubic(1001, 500),
  'the glazed vase, with its wall': () => example('vase'),
  'the wine glass': () => example('wine-glass'),
  'degree 100': () => ({ ...cubic(201, 36), profile: bezierProfile(along(101)) }),
  'degree 500': () => ({ ...cubic(201, 36), profile: bezierProfile(along(501)) }),
  '1,000 cubics': () => ({ ...NEW_DOCUMENT, profile: cubics(1000) }),
  '1,000 cubics with a wall': () => ({ ...example('vase'), profile: cubics(1000) }),
  'a polyline of 100,000 points': () => ({ ...NEW_DOCUMENT, profile: polylineProfile(along(100_000)) }),
  'a polyline of 1,000,000 points': () => ({
    ...cubic(11, 8),
    profile: polylineProfile(along(1_000_000).map((point) => point.map((value) => +value.toFixed(6)))),
  }),
};

const stopDisplay = await startDisplay();
try {
  await besideBareDraw('4,000', cubic(41, 50));
  await besideBareDraw('100,000', cubic(251, 200));
  await pointAtOpenedMesh();
  console.log('\nFrames a second in a drag, as composited (to be above 30; the screen allows 60)');
  for (const [name, make] of Object.entries(HEAVY)) {
    await withDrag(make(), async (app, x, y) => {
      await app.page.evaluate(`probes.dragInterval(${x}, ${y}, 30)`);
      const interval = await app.page.evaluate(`probes.dragInterval(${x}, ${y}, 120)`);
      console.log(`  ${name.padEnd(44)}${(1000 / interval).toFixed(0).padStart(10)}`);
    });
  }
} finally {
  stopDisplay();
}
