// What the lesson on subdivision says, and what each "Try this" promises.
import { describe, expect, test } from 'vitest';
import { NEW_DESIGN } from '../../../shared/document/document';
import {
  apart,
  bezier,
  blend,
  distanceToLine,
  EXAMPLE_DOCUMENTS,
  expectNear,
  figuresOf,
  numbersAfter,
  open,
  palette,
} from './pages';
import { runCode } from './run-code';

const [
  CUT,
  CUBIC,
  CAGE,
  FACE,
  EDGE,
  VERTEX,
  ROUND,
  COUNTS,
  EXTRAORDINARY,
  LIMIT,
  LIMIT_MASK,
  LOOP,
  BOTH,
  CUBE,
] = Array(14).keys();

function scene(step: number, state = {}) {
  const page = open('subdivision', step, state);
  const { board, surface } = page.slide;
  const plot = board?.plots?.[0];
  return {
    ...page,
    plot,
    outline: plot?.marks.find(({ kind }) => kind === 'fill').points,
    weights: plot?.marks.flatMap(({ text }) => (text ? Number(text) : [])).toReversed(),
    meshes: surface?.meshes.map(({ mesh: { positions, faceStarts, indices, faceColours } }) => ({
      points: Array.from({ length: positions.length / 3 }, (_, i) => [
        ...positions.subarray(3 * i, 3 * i + 3),
      ]),
      faces: [...faceStarts.subarray(1)].map((end, f) => [...indices.subarray(faceStarts[f], end)]),
      paintOf: (face: number) => faceColours.subarray(4 * face, 4 * face + 3).join(),
    })),
    /** The point that a mask gives. */
    result: surface?.marks?.at(-1).points?.[0],
    /** The same slide at each place of its slider. */
    each: () =>
      Array.from({ length: page.slider.to - page.slider.from + 1 }, (_, k) =>
        scene(step, { ...state, t: page.slider.tAt(page.slider.from + k) }),
      ),
  };
}

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b);
const nearest = (point: number[], points: number[][]) =>
  Math.min(...points.map((other) => apart(point, other)));
const closed = (points: number[][]) => [...points, points[0]];

test('no round cuts away the middle of a leg, and the code cuts as the picture does', () => {
  const rounds = scene(CUT).each();
  const polygon = closed(rounds[0].outline);
  for (const [round, { outline, slide }] of rounds.entries()) {
    expect(outline).toHaveLength(6 * 2 ** round);
    expectNear(runCode(slide.code).flat(), outline.flat());
    for (let i = 0; i < 6; i++)
      expect(distanceToLine(blend(polygon.slice(i, i + 2), [0.5, 0.5]), closed(outline))).toBeLessThan(1e-5);
  }
});

test('the second rule is 1, 6, 1, leads to the cubic B-spline, and leaves the far side alone', () => {
  const [first, last] = [0.2, 1].map((t) => scene(CUBIC, { t }));
  const polygon = first.plot.handles.map(({ at }) => at);
  expect(nearest(blend(polygon.slice(0, 3), [1 / 8, 6 / 8, 1 / 8]), first.outline)).toBeLessThan(1e-9);
  expect(nearest(blend(polygon.slice(0, 4), [1 / 48, 23 / 48, 23 / 48, 1 / 48]), last.outline)).toBeLessThan(
    0.03,
  );
  const dragged = scene(CUBIC, { t: 1, ...last.plot.handles[0].drag([40, 30]) });
  // A point reaches four of the six spans.
  expect(dragged.outline.filter((point, i) => apart(point, last.outline[i]) === 0).length).toBeGreaterThan(
    64,
  );
});

const turned = (design, surface) => ({ ...design, surface: { ...design.surface, ...surface } });

describe.each(
  Object.entries({
    'a new document': NEW_DESIGN,
    'a sphere': EXAMPLE_DOCUMENTS.sphere,
    'a torus': EXAMPLE_DOCUMENTS.torus,
    'part of a goblet, about x': turned(EXAMPLE_DOCUMENTS.goblet, {
      angle: -130,
      axis: { along: 'x', at: -9 },
    }),
    'a curve across the axis': bezier('-30,0 -60,40 70,60 25,100'),
  }),
)('on %s', (_, design) => {
  const on = (step: number, state = {}) => scene(step, { design, ...state });

  test('every mask’s point is a vertex of the next round, and is the average that is drawn', () => {
    const [{ points: byCatmullClark }, { points: byLoop }] = on(BOTH, { t: 1 / 3 }).meshes;
    const shift = byCatmullClark[0][0] - on(ROUND).meshes[0].points[0][0];
    const offered = [[FACE], [EDGE], [VERTEX], [LOOP, 'edge'], [LOOP, 'vertex']];
    for (const [step, mask] of offered)
      for (const { result, weights, plot, slide } of on(step, { options: { mask } }).each()) {
        const [x, y, z] = result;
        expect(
          mask ? nearest([x - shift, y, z], byLoop) : nearest([x + shift, y, z], byCatmullClark),
        ).toBeLessThan(1e-9);
        const total = numbersAfter(plot.title, 'out of')[0];
        const sources = slide.surface.marks.flatMap(({ kind, points }) =>
          kind === 'line' ? [points[0]] : [],
        );
        expect(sum(weights)).toBeCloseTo(total, 1);
        expectNear(
          blend(
            sources,
            weights.map((weight) => weight / total),
          ),
          result,
          0.1,
        );
      }
  });

  test('a round starts as a split, and never moves the face points', () => {
    const [[cage], [split], [moved]] = [on(CAGE), on(ROUND, { t: 0 }), on(ROUND)].map(({ meshes }) => meshes);
    const middles = cage.faces.map((face) =>
      blend(
        face.map((i) => cage.points[i]),
        face.map(() => 1 / face.length),
      ),
    );
    expectNear(split.points.slice(0, cage.points.length).flat(), cage.points.flat());
    for (const { points } of [split, moved]) expectNear(points.slice(-middles.length).flat(), middles.flat());
  });

  test('each row of the table follows from the last by the formulas, and counts what is drawn', () => {
    const shown = on(COUNTS, { t: 0.75 });
    const rows = figuresOf(shown.slide.board);
    const triangles = on(CAGE).meshes[0].faces.filter(({ length }) => length === 3).length;
    rows.slice(1).forEach((row, round) => {
      const [V, E, F, euler] = rows[round];
      const faces = 4 * F - (round ? 0 : triangles);
      expect(row).toEqual([V + E + F, 2 * E + faces, faces, euler]);
    });
    expect([shown.meshes[0].points.length, shown.meshes[0].faces.length]).toEqual([rows[3][0], rows[3][2]]);
    const counts = on(BOTH)
      .each()
      .map(({ meshes }) => meshes.map(({ faces }) => faces.length));
    expect(counts.slice(2)).toEqual(counts.slice(1, 3).map((pair) => pair.map((count) => 4 * count)));
  });

  test('the limit’s mask lands on the smooth surface, whose section moves out with more sides', () => {
    const [limit] = on(LIMIT).meshes;
    for (const { result } of on(LIMIT_MASK).each()) expect(nearest(result, limit.points)).toBeLessThan(1e-9);
    const across = design.surface.axis?.along === 'x' ? 1 : 0;
    const reach = (sides: number) =>
      Math.max(
        ...on(LIMIT, { options: { sides } })
          .lines(palette.series[0])[0]
          .map((point) => point[across]),
      );
    expect(reach(8)).toBeGreaterThan(reach(6));
  });
});

test('the cage’s points lie on the curve, in as many sides as are asked for', () => {
  const shown = scene(CAGE, { design: bezier('10,0 90,35 -5,70 40,100'), options: { sides: 8 } });
  const [[curve], [{ points, faces }]] = [shown.lines(palette.muted), shown.meshes];
  for (const [x, y, z] of points) expect(distanceToLine([Math.hypot(x, z), y], curve)).toBeLessThan(1e-5);
  expect(numbersAfter(shown.tex, '')).toEqual([
    points.length,
    points.length + faces.length,
    points.length - 8,
  ]);
});

test('the masks are the textbook’s, inside, at a pole and on a border', () => {
  const weights = (step: number, t: number, options = {}) => scene(step, { t, options }).weights.join(' ');
  expect([weights(FACE, 1), weights(FACE, 1, { capped: true })]).toEqual(['1 1 1 1', '1 1 1']);
  expect([weights(EDGE, 0.5), weights(EDGE, 1)]).toEqual(['1 1 1 1', '1 1']);
  expect([weights(VERTEX, 0.5), weights(VERTEX, 1)]).toEqual(['8 1 1 1 1 1 1 1 1', '6 1 1']);
  expect(weights(VERTEX, 1, { capped: true, sides: 3 })).toBe('3 1 1 1 1 1 1');
  expect([weights(LOOP, 0.5), weights(LOOP, 0.5, { mask: 'vertex' })]).toEqual(['3 3 1 1', '10 1 1 1 1 1 1']);
  expect(scene(VERTEX, { t: 1 }).text).toContain('on the border');
  for (const { weights: each } of scene(VERTEX, { design: EXAMPLE_DOCUMENTS.sphere }).each())
    expect(sum(each)).toBe(((each.length - 1) / 2) ** 2);
});

test('with fewer sides, the point of a ridge sinks deeper', () => {
  const radius = (sides: number) => {
    const [x, , z] = scene(EDGE, { design: EXAMPLE_DOCUMENTS.sphere, options: { sides } }).result;
    return Math.hypot(x, z);
  };
  expect(radius(3)).toBeLessThan(0.9 * radius(6));
});

test('extraordinary vertices keep their number, their shortfall is always 8, and a ring has none', () => {
  const design = turned(NEW_DESIGN, { angle: 90 });
  for (const sides of [3, 4, 5, 8])
    for (const t of [0.25, 0.5]) {
      const { tex, meshes } = scene(EXTRAORDINARY, { design, t, options: { sides } });
      const [{ points, faces, paintOf }] = meshes;
      const valences = points.map(() => 0);
      for (const vertex of faces.flat()) valences[vertex]++;
      expect(numbersAfter(tex, '').slice(0, 2)).toEqual([valences.filter((n) => n === 3).length, 3]);
      expect([sum(valences.map((n) => 4 - n)), tex.slice(-2)]).toEqual([8, '=8']);
      const paints = [true, false].map((isRegular) =>
        faces.flatMap((face, f) => (face.every((i) => valences[i] === 4) === isRegular ? paintOf(f) : [])),
      );
      expect(paints[1]).not.toContain(paints[0][0]);
      expect(new Set(paints[0]).size).toBe(1);
    }
  expect(scene(EXTRAORDINARY, { design: EXAMPLE_DOCUMENTS.torus }).text).toContain('This cage has none');
});

test.each([3, 6])('a tube of %i sides narrows as the formula says', (sides) => {
  const shown = scene(LIMIT, { design: bezier('-100,0 -100,300'), options: { sides } });
  const expected = { 3: 50, 6: 250 / 3 }[sides];
  for (const [x] of shown.lines(palette.series[0])[0]) expect(x).toBeCloseTo(-expected, 9);
  expect(numbersAfter(shown.tex, 'approx')).toEqual([Math.round(expected)]);
});

test('a cube’s corner that is pulled far out takes the surface with it, in one piece', () => {
  const first = scene(CUBE);
  const [[before], [pulled]] = [first, scene(CUBE, first.slide.surface.handles[7].drag([250, 50, 50]))].map(
    ({ meshes }) => meshes,
  );
  expect(pulled.faces).toEqual(before.faces);
  // The limit's mask gives a corner of valence 3 a share of 9/24.
  expect(pulled.points[7][0] - before.points[7][0]).toBeCloseTo((200 * 9) / 24, -0.5);
});
