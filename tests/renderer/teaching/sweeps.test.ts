// What the lesson on sweeps says, and what each "Try this" promises.
import { expect, test } from 'vitest';
import { cross3, dot, subtract, unit } from '../../../shared/curve/vector';
import {
  apart,
  bezier,
  bezierAt,
  blend,
  differenced,
  distanceToLine,
  expectNear,
  numbersAfter,
  open,
  palette,
} from './pages';
import { runCode } from './run-code';

function scene(step: number, state = {}) {
  const page = open('sweeps', step, state);
  const { marks, handles = [], meshes } = page.slide.surface;
  const arrow = (name: string) =>
    marks.find(({ style, points }) => style === 'arrow' && apart(points[1], page.labelled(name)[0]) === 0)
      .points;
  const changed = ({ options }) => scene(step, { ...state, options: { ...state.options, ...options } });
  return {
    ...page,
    controlPoints: handles.map(({ at }) => at),
    vertices: meshes.map(({ mesh: { positions } }) =>
      Array.from({ length: positions.length / 3 }, (_, i) => [...positions.subarray(3 * i, 3 * i + 3)]),
    ),
    direction: (name: string) => unit(subtract(arrow(name)[1], arrow(name)[0])),
    dragged: (i: number, to: number[]) => changed(handles[i].drag(to)),
    pressed: (text: string) => changed(page.slide.actions.find(({ label }) => label === text).change()),
  };
}

const degreesBetween = (a, b) => (180 / Math.PI) * Math.acos(Math.min(1, Math.max(-1, dot(a, b))));
const turnOf = (step, name, from, to, options = {}) =>
  degreesBetween(...[from, to].map((t) => scene(step, { t, options }).direction(name)));

test('a dragged curve in space is the Bézier curve of its points, and its shadow that of their shadows', () => {
  const { controlPoints, labelled, tex, slide } = scene(0, { t: 0.3 }).dragged(1, [10, 60, -20]);
  expect(controlPoints[1]).toEqual([10, 60, -20]);
  expectNear(labelled('P')[0], bezierAt(controlPoints, 0.3));
  expectNear(numbersAfter(tex, 'z)='), bezierAt(controlPoints, 0.3), 0.87);
  const shadow = slide.surface.marksBehind.find(({ points }) => points.length > 50).points;
  const shadows = controlPoints.map(([x, , z]) => [x, 0, z]);
  expect(distanceToLine(bezierAt(shadows, 0.61), shadow)).toBeLessThan(0.05);
});

test('T, N and B are the textbook’s, and the disc rolls over', () => {
  for (const t of [0, 0.3, 0.55, 1]) {
    const { controlPoints, direction } = scene(1, { t });
    const velocity = bezierAt(differenced(controlPoints), t);
    const B = unit(cross3(velocity, bezierAt(differenced(differenced(controlPoints)), t)));
    expectNear(['T', 'N', 'B'].flatMap(direction), [unit(velocity), cross3(B, unit(velocity)), B].flat());
  }
  expect(turnOf(1, 'B', 0.2, 0.8)).toBeGreaterThan(120);
});

test('N jumps by half a turn at the inflection, and whips round once the ends are lifted', () => {
  expect(turnOf(2, 'N', 0.4999, 0.5001)).toBeCloseTo(180, 1);
  expectNear(scene(2, { t: 0.5 }).direction('N'), scene(2, { t: 0.50001 }).direction('N'), 1e-3);
  expect(turnOf(2, 'N', 0.49999, 0.50001, { lift: 4 })).toBeLessThan(1);
  for (const lift of [4, 15]) expect(turnOf(2, 'N', 0.4, 0.6, { lift })).toBeGreaterThan(150);
});

test.each([0, 4, 15])(
  'lifted by %i, the carried frame has no jolt and no twist, as its code finds',
  (lift) => {
    expect(turnOf(3, 'U', 0.45, 0.55, { lift })).toBeLessThan(5);
    for (const t of [0.1, 0.5, 0.83]) {
      const [here, next] = [t, t + 1e-4].map((each) => scene(3, { t: each, options: { lift } }));
      expect(Math.abs(dot(next.direction('U'), here.direction('V')))).toBeLessThan(1e-6);
      expectNear(here.direction('V'), cross3(here.direction('T'), here.direction('U')));
      expect(dot(runCode(here.slide.code), here.slide.code.given.nextT)).toBeCloseTo(0, 12);
    }
  },
);

test('the angle from U to N is the torsion added up, and on a flat curve is nothing until N flips', () => {
  const shown = scene(4, { t: 0.9 });
  expect(numbersAfter(shown.tex, 'ds=')[0]).toBe(
    Math.round(degreesBetween(...['U', 'N'].map(shown.direction))),
  );
  expect(scene(4, { t: 0.1 }).pressed('Lay it flat').tex).toContain('ds=0^');
  const flipped = shown.pressed('Lay it flat');
  expect(flipped.tex).toMatch(/\\theta=-?180\^/);
  expect(flipped.slide.note).toContain('jumped');
});

test('Frenet’s frame wrings a star, and leaves a round tube where it was', () => {
  const [star, wrung, tube] = [{}, { frame: 'frenet' }, { frame: 'frenet', profile: 'circle' }].map(
    (options) => scene(5, { options }),
  );
  const path = Array.from({ length: 301 }, (_, k) => bezierAt(star.controlPoints, k / 300));
  const ridge = ({ vertices }) => vertices[0].filter((_, i) => i % 2 === 0);
  expect(apart(ridge(star).at(-1), ridge(wrung).at(-1))).toBeGreaterThan(20);
  for (const vertex of ridge(star)) expect(distanceToLine(vertex, path)).toBeCloseTo(14, 1);
  for (const vertex of tube.vertices[3]) expect(distanceToLine(vertex, path)).toBeCloseTo(11, 1);
});

/** By Gauss and Bonnet, the area that a loop's tangent goes round on the unit sphere, in degrees. */
function areaRoundTangent(points: number[][]) {
  const legs = points.map((point, i) => subtract(points[(i + 1) % 8], point));
  const tangents = Array.from({ length: 4000 }, (_, k) => {
    const [i, u] = [Math.floor(k / 500), (k % 500) / 500];
    const three = [0, 1, 2].map((j) => legs[(i + j) % 8]);
    return unit(blend(three, [(1 - u) ** 2, 1 + 2 * u * (1 - u), u * u]));
  });
  const halves = tangents.map((a, k) => {
    const b = tangents[(k + 1) % 4000];
    return Math.atan2(cross3(a, b)[1], 1 + a[1] + b[1] + dot(a, b));
  });
  return (halves.reduce((sum, part) => sum + part) * 360) / Math.PI;
}

test('the gap is the area that the tangent goes round, wherever the points are, and closes on a flat path', () => {
  const first = scene(6);
  const flat = first.pressed('Lay it flat');
  expect([flat.tex, flat.labelled('gap')]).toEqual([expect.stringMatching(/^\\beginalignedgap=0\^/), []]);
  const scrambled = [1, 2, 3, 4, 5, 6].map((seed) =>
    scene(6, {
      options: {
        loop: Array.from({ length: 24 }, (_, i) => Math.round(50 + 50 * Math.sin(seed * i * i))).join(' '),
      },
    }),
  );
  for (const { tex, controlPoints, direction } of [first, flat.dragged(0, [-55, 90, 55]), ...scrambled]) {
    const [gap] = numbersAfter(tex, 'gap=');
    const turns = (gap - areaRoundTangent(controlPoints)) / 360;
    expect(360 * Math.abs(turns - Math.round(turns)), String(controlPoints)).toBeLessThan(0.6);
    expect(Math.abs(degreesBetween(direction('start'), direction('U')) - Math.abs(gap))).toBeLessThan(0.51);
  }
  expect(numbersAfter(first.tex, 'ds=')).toEqual([numbersAfter(first.tex, 'gap=')[0]]);
});

test('as the twist is spread, each colour comes to meet itself', () => {
  const misses = (t: number) => scene(7, { t }).vertices.map((side) => apart(side[0], side.at(-2)));
  const [gap] = numbersAfter(scene(6).tex, 'gap=');
  for (const t of [0, 0.5])
    expectNear(misses(t), Array(4).fill(22 * Math.sin(((1 - t) * gap * Math.PI) / 360)), 0.2);
  expectNear(misses(1), [0, 0, 0, 0]);
});

test.each(['20,0 70,35 -5,70 22,100', '-20,100 -90,60 -10,0'])(
  'the sweep of %s is its surface of revolution',
  (text) => {
    const { vertices, lines, slide } = scene(8, { design: bezier(text), t: 0.125 });
    const [profile] = lines(palette.ink);
    for (const [x, y, z] of vertices[0].filter((_, i) => i % 7 === 0))
      expect(distanceToLine([Math.sign(x) * Math.hypot(x, z), y], profile)).toBeLessThan(0.05);
    // The first face looks the way that its normals do.
    const { indices, normals } = slide.surface.meshes[0].mesh;
    const [a, b, c] = [...indices.subarray(0, 3)].map((i) => vertices[0][i]);
    expect(dot(unit(cross3(subtract(b, a), subtract(c, a))), [...normals.subarray(0, 3)])).toBeGreaterThan(
      0.9,
    );
    const arrows = slide.surface.marks.filter(({ style }) => style === 'arrow');
    expectNear(
      arrows.flatMap(({ points }) => unit(subtract(points[1], points[0]))),
      [Math.SQRT1_2, 0, Math.SQRT1_2, 0, 1, 0],
    );
  },
);
