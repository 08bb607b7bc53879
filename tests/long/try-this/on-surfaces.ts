import { expect } from 'vitest';
import { formulaProfile } from '../../../shared/document/kinds/formula/profile';
import { revolve } from '../../../shared/surface/revolve';
import { apart, expectNear, expectShown, figuresOf, numbersAfter } from '../../renderer/teaching/pages';
import { distinct, isFalling, minus, type Trials } from './teacher';

const errorOf = ({ tex }) => numbersAfter(tex, 'error=')[0];
const vertexOf = ({ positions }, i: number) => [...positions.subarray(3 * i, 3 * i + 3)];
const weightOf = ({ tex }) => numbersAfter(tex, '(v)=')[2];

export const ON_SURFACES: Trials = {
  async 'built in four steps'(teacher) {
    await teacher.setSteps(4);
    expect(new Set(teacher.play(({ slide }) => slide.surface.sweptSteps))).toEqual(new Set([0, 1, 2, 3, 4]));
  },
  'the sample itself'(teacher) {
    const page = teacher.type(0);
    expectNear(page.labelled('vertex 3')[0], [...page.labelled('i = 3')[0], 0]);
  },
  async 'Work out the three counts'(teacher) {
    for (const d of [4, 7]) {
      const { tex, slide } = await teacher.setSteps(d);
      const { positions, faceStarts } = revolve(slide.surface.shape);
      expect(tex).toMatch(new RegExp(`=${d}.cdot.*=${positions.length / 3}.*=${faceStarts.length - 1}`));
    }
  },
  'on its line of sample.off'(teacher) {
    teacher.app.pointing.cell.value = { row: 1, column: 2, point: [0, 1e6, 0] };
    const { board, surface } = teacher.slide;
    const face = 2 * (board.shape.outlines[0].count - 1) + 1;
    expect(surface.marks.flatMap(({ text }) => (text ? +text : []))).toEqual([
      ...revolve(board.shape).indices.subarray(4 * face, 4 * face + 4),
    ]);
  },
  'Tick Depth test'(teacher) {
    expect(
      [true, false].map((depthTest) => teacher.set({ depthTest }) && teacher.scene('surface').look.depthTest),
    ).toEqual([true, false]);
  },
  async 'Drag the marked slice along'(teacher) {
    const numbers = [-1000, 1000].map(
      (far) =>
        teacher.pull(
          teacher.slide.handles[0],
          [far, far].with(teacher.now.axis.along === 'y' ? 0 : 1, Math.max(far, 0)),
        ).slider.value,
    );
    expect(distinct(numbers)).toBe(2);
    await teacher.run('curve.formula');
    expect(teacher.design.profile.kind).toBe('formula');
  },
  'its two ends meet'(teacher) {
    const [radius] = numbersAfter(teacher.page.tex, '2\\pi');
    const middleOf = (unroll: number) => {
      const { mesh } = teacher.set({ unroll }).slide.surface.meshes.at(-1);
      const rings = [...Array(mesh.positions.length / 15).keys()];
      return rings.map((ring) =>
        vertexOf(mesh, 5 * ring).map((value, axis) => (value + vertexOf(mesh, 5 * ring + 2)[axis]) / 2),
      );
    };
    for (const [unroll, opening] of [
      [100, 1],
      [50, 2 / Math.PI],
      [0, 0],
    ]) {
      const line = middleOf(unroll);
      const length = line.slice(1).reduce((sum, point, i) => sum + apart(point, line[i]), 0);
      expectNear(
        [length / (2 * Math.PI * radius), apart(line[0], line.at(-1)) / length],
        [1, opening],
        0.006,
      );
    }
  },
  'the area and the two centroids'(teacher) {
    const before = numbersAfter(teacher.page.tex, 'A=2\\pi');
    const after = numbersAfter(teacher.nudge(1, [6, 0]).tex, 'A=2\\pi');
    expect(after[2]).toBeGreaterThan(before[2]);
  },
  'Drag the axis away'(teacher) {
    const { surface } = teacher.design;
    const [radius, area] = numbersAfter(teacher.page.tex, 'A=2\\pi');
    teacher.app.editor.change({ surface: { ...surface, axis: { ...surface.axis, at: -1 } } });
    expectShown(numbersAfter(teacher.page.tex, 'A=2\\pi').slice(0, 3), [
      radius + 1,
      area,
      2 * Math.PI * (radius + 1) * area,
    ]);
  },
  async 'double the steps alone'(teacher) {
    const error = ({ slide }) => figuresOf(slide.board)[2][0];
    const before = error(teacher.page);
    expect(error(await teacher.setSteps(2 * teacher.design.surface.steps))).toBeGreaterThan(before);
  },
  'When is the left sum too large'(teacher) {
    // The two differ by one slice's thickness times the fall in the section's area from end to end.
    const [first, last] = [0, -1].map((end) => teacher.now.chain.at(end).points.at(end)[0]);
    const [left, , right] = figuresOf(teacher.slide.board)[0];
    if (teacher.design.profile.kind === 'chain' && Math.abs(first - last) > 5)
      expect(left > right).toBe(first > last);
  },
  'chords ever be longer'(teacher) {
    for (const slices of [1, 2, 7, 100]) expect(errorOf(teacher.set({ slices }))).toBeLessThanOrEqual(0);
  },
  'the rims of disks'(teacher) {
    const page = teacher.set({ slices: 100 });
    // A curve on both sides of the axis sweeps its surface twice, and has a note in place of the error.
    if (!page.slide.note) expect(Math.abs(errorOf(page))).toBeLessThan(1);
  },
  'under 0.1%'(teacher) {
    expect(Math.abs(errorOf(teacher.set({ slices: 100 })))).toBeLessThan(0.1);
  },
  'centroid lie outside it'(teacher) {
    teacher.app.editor.change({
      profile: formulaProfile({ formulas: ['y = x^2', 'y = x^2 + 0.1'], from: '-1', to: '1', letters: {} }),
    });
    const [x, y] = numbersAfter(teacher.set({ slices: 100 }).tex, 'rectangles:');
    expect(y).toBeGreaterThan(x * x + 0.1);
  },
  'choose other sections'(teacher) {
    const [squares, semicircles] = ['square', 'semicircle'].map((shape) => {
      teacher.app.editor.change({
        profile: formulaProfile({ ...teacher.design.profile, sections: { shape, across: 'x' } }),
      });
      return numbersAfter(teacher.page.tex, 'Deltax=')[0];
    });
    expect(semicircles / squares).toBeCloseTo(Math.PI / 8, 3);
  },
  // That each antiderivative is right is tested with the algebra.
  'differentiate it'({ page, slide }) {
    expect(slide.working.some((line) => line.includes(']_{'))).toBe(!page.text.includes('No antiderivative'));
  },
  async 'and so does N'(teacher) {
    const normal = ({ tex }) => numbersAfter(tex, '\\\\N=');
    teacher.app.lecture.setT(0.3);
    const before = normal(teacher.page);
    await teacher.run('curve.reverse');
    teacher.app.lecture.setT(0.7);
    expectNear(normal(teacher.page), minus([0, 0, 0], before), 0.011);
  },
  'Tick Cull back faces'(teacher) {
    expect(teacher.set({ cull: true }).slide.surface.meshes[0].cullsBackFaces).toBe(true);
  },
  'furthest from the true normal'(teacher) {
    expect(distinct([1, 2, 3].map((i) => teacher.type(i).tex))).toBe(3);
  },
  'each still has one shade'(teacher) {
    expect(
      [10, 40].map((steps) => teacher.set({ steps }).slide.surface.meshes[0].mesh.faceStarts.length - 1),
    ).toEqual([50, 200]);
  },
  'the highlight come and go'(teacher) {
    const [atVertex, between, atNext] = teacher.play(({ tex }) => numbersAfter(tex, 'Gouraud')[0], 2);
    expect(Math.min(atVertex, atNext)).toBeGreaterThan(between + 0.03);
  },
  'the mesh is the same'(teacher) {
    const { meshes } = teacher.set({ wires: true }).slide.surface;
    expect(meshes.map(({ wireframe }) => wireframe)).toEqual([true, true, true]);
    for (const { mesh } of meshes)
      expectNear(
        minus(vertexOf(mesh, 20), vertexOf(mesh, 3)),
        minus(vertexOf(meshes[0].mesh, 20), vertexOf(meshes[0].mesh, 3)),
      );
  },
  'it never goes'(teacher) {
    expect(
      isFalling([...[10, 20, 40].map((steps) => numbersAfter(teacher.set({ steps }).tex, 'copies:')[0]), 0]),
    ).toBe(true);
  },
  'squeezed into one step'(teacher) {
    const { uvs } = teacher.set({ shared: true }).slide.surface.meshes[0].mesh;
    expect(uvs.at(-2) - uvs.at(-2 - 2 * 33)).toBeCloseTo(23 / 24, 6);
  },
  'It moves across the screen'(teacher) {
    const onScreen = () => teacher.onScreen(teacher.slide.surface.handles[5].at, 'surface');
    const [x, y] = onScreen();
    teacher.strokeOnScreen(
      [
        [x, y],
        [x + 30, y - 20],
      ],
      'surface',
    );
    expectNear(onScreen(), [x + 30, y - 20], 1);
  },
  'slide along their curves'(teacher) {
    const row = teacher.slide.surface.handles.slice(0, 4).map(({ at }) => at);
    expect(teacher.play(({ labelled }) => labelled('Q₀')[0], 1)).toEqual([row[0], row[3]]);
  },
  'sweeps out the whole patch'(teacher) {
    const net = teacher.slide.surface.handles.map(({ at }) => at);
    expect(teacher.play(({ labelled }) => [...labelled('Q₀'), ...labelled('Q₃')], 1)).toEqual([
      [net[0], net[12]],
      [net[3], net[15]],
    ]);
  },
  'Which ever reaches 1'(teacher) {
    const peaks = [
      [0, 0],
      [1, 0],
      [1, 1],
    ].map(([i, j]) => teacher.set({ i, j, v: j / 3 }) && weightOf(teacher.type(i / 3)));
    expectNear(peaks, [1, 4 / 9, 16 / 81], 1e-3);
  },
  'A whole row of the net follows it'(teacher) {
    const net = () => teacher.slide.surface.keepInSight;
    const before = net();
    teacher.nudge(teacher.indexAt(teacher.now.segment.points[1]), [4, 0]);
    expect(net().flatMap((point, i) => (apart(point, before[i]) > 1 ? i : []))).toEqual(
      expect.arrayContaining([3, 4, 5]),
    );
  },
};
