// A twisted vase beside a round one, and beside OpenSCAD's twisted extrusion.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from '../../scripts/drive/app';
import { startDisplay } from '../../scripts/drive/display';
import { shapeOfDesign } from '../../shared/document/design-shape';
import type { ClassroomDocument } from '../../shared/document/document';
import { readDocument } from '../../shared/formats/bezier/bezier-file';
import { countShape } from '../../shared/surface/count';
import { compare } from './measure';
import { cli, hasProgram, scratch, timed } from './processes';
import { dragFrame, withDocument } from './window';

const [STEPS, LAYERS] = [504, 1000];

if (hasProgram('openscad', 'openscad')) {
  const section = Array.from({ length: STEPS }, (_, i) => {
    const angle = (2 * Math.PI * i) / STEPS;
    return [Math.cos, Math.sin].map((part) => (38.5 + 1.5 * Math.cos(12 * angle)) * part(angle));
  });
  writeFileSync(
    scratch('twisted.scad'),
    `linear_extrude(100, twist = 180, slices = ${LAYERS}) polygon(${JSON.stringify(section)});\n`,
  );
  const flags = `--samples ${LAYERS + 1} --steps ${STEPS} --solid --pattern waves --count 12 --depth 3 --twist 180`;
  for (const [extension, format] of [
    ['off', 'off'],
    ['stl', 'binstl'],
  ])
    await compare({
      job: `twisted waves to ${extension.toUpperCase()}, a million triangles`,
      ours: timed(
        '3D Classroom',
        cli(
          'revolve',
          '--points',
          '40,0 40,50 40,100',
          ...flags.split(' '),
          '-o',
          scratch(`ours.${extension}`),
        ),
      ),
      peers: [
        timed('OpenSCAD linear_extrude', [
          'openscad',
          '--export-format',
          format,
          '-o',
          scratch(`theirs.${extension}`),
          scratch('twisted.scad'),
        ]),
      ],
      target: 4,
      rounds: 3,
    });
}

const twisted = readDocument(readFileSync(join(PROJECT, 'examples/twisted-vase.bezier'), 'utf8'));
const withSteps = (steps: number): ClassroomDocument => ({
  ...twisted,
  surface: { ...twisted.surface, pattern: undefined, smoothAround: false, steps },
});
const trianglesOf = (document: ClassroomDocument): number => countShape(shapeOfDesign(document)).triangles;
const round = withSteps(Math.round((100 * trianglesOf(twisted)) / trianglesOf(withSteps(100))));
const dragged = (name: string, document: ClassroomDocument) => ({
  name,
  run: async () => ({ figure: await withDocument(document, (app) => dragFrame(app, document)) }),
});

const stopDisplay = await startDisplay();
try {
  await compare({
    job: `a frame of a drag, ${trianglesOf(twisted)} triangles`,
    ours: dragged('the twisted vase', twisted),
    peers: [dragged('a round one', round)],
    target: 1 / 1.5,
    rounds: 3,
  });
} finally {
  stopDisplay();
}
