// What each step of the lessons on surfaces says, held against a closed form.
import { describe, expect, test } from 'vitest';
import { FIRST_NET } from '../../../renderer/teaching/lessons/parts/control-net';
import { NEW_DESIGN } from '../../../shared/document/document';
import { measureMesh } from '../../../shared/mesh/measure';
import { revolve } from '../../../shared/surface/revolve';
import { cubicAt, VASE } from '../../plane';
import {
  apart,
  bernstein,
  bezier,
  bezierAt,
  blend,
  differenced,
  EXAMPLE_DOCUMENTS,
  expectNear,
  expectShown,
  figuresOf,
  labelled,
  numbersAfter,
  open,
} from './pages';

const { PI, cos, sin } = Math;
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const minus = (a, b) => a.map((value, i) => value - b[i]);
const cross = (a, b) =>
  [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
const unit = (a) => a.map((value) => value / Math.hypot(...a));
const item = (values, i, size = 3) => [...values.subarray(size * i, size * (i + 1))];
const cornersOf = (mesh, face) => item(mesh.indices, face, 4).map((i) => item(mesh.positions, i));
const normalOf = ([a, b, c, d]) => unit(cross(minus(c, a), minus(d, b)));

describe('revolution', () => {
  test('the sweep has gone j steps of 360°/d', () => {
    const page = open('revolution', 0, { t: 0.25 });
    expect([page.slide.surface.sweptSteps, page.tex]).toEqual([9, expect.stringContaining('=90^\\circ')]);
  });

  test('the vertex is (x cos a, y, x sin a)', () => {
    const page = open('revolution', 1);
    const [[x, y], angle] = [bezierAt(page.points, 0.3), (140 * PI) / 180];
    expectNear(page.labelled('vertex 157')[0], [x * cos(angle), y, x * sin(angle)]);
  });

  test('the counts are dn, d(n − 1) and d(2n − 1)', () =>
    expect(open('revolution', 2).tex).toMatch(/=396.*=360.*=756/));

  test('a face that is pointed at is labelled with the corners that the mesh gives it', () => {
    const page = open('revolution', 3, {
      pointed: { line: { kind: 'face', row: 2, column: 35 }, cell: null, t: null },
    });
    const numbers = page.slide.surface.marks
      .filter(({ kind }) => kind === 'label')
      .map(({ text }) => Number(text));
    expect(numbers).toEqual([387, 388, 3, 2]);
    expect(item(revolve(page.slide.board.shape).indices, 352, 4)).toEqual(numbers);
  });

  test('the depth test starts off, and the formula follows it', () => {
    const [off, on] = [open('revolution', 4), open('revolution', 4, { options: { depthTest: true } })];
    expect([off.slide.surface.depthTest, off.tex, on.slide.surface.depthTest, on.tex]).toEqual([
      false,
      'drawthepixel:always',
      true,
      expect.stringContaining('<'),
    ]);
  });
});

describe('volume', () => {
  const volumeOf = (page) => numbersAfter(page.tex, page.tex.includes('dy=') ? 'dy=' : 'dx=')[0];

  /** ∫ f over the example's t, by Simpson's rule. */
  function integral(f) {
    const { points } = open('volume', 0);
    const at = (t) => f(bezierAt(points, t), bezierAt(differenced(points), t));
    return (
      [...Array(2001).keys()].reduce(
        (sum, k) => sum + (k % 2000 === 0 ? 1 : k % 2 ? 4 : 2) * at(k / 2000),
        0,
      ) / 6000
    );
  }
  const VOLUME = integral(([x], [, dy]) => PI * x * x * dy);

  test.each([
    [0, 0.02],
    [1, 0.001],
    [2, 0.02],
    [3, 0.005],
  ])('the sum of step %i is within %d of the integral, in mm³', (index, error) => {
    const page = open('volume', index);
    expect(volumeOf(page) / VOLUME).toBeCloseTo(1, 4);
    expect(Math.abs(numbersAfter(page.tex, index < 2 ? 'Deltay=' : 'Deltax=')[0] / VOLUME - 1)).toBeLessThan(
      error,
    );
    expect(page.tex.match(/mm\^3/g)).toHaveLength(3);
  });

  test('the marked slice’s numbers multiply to its volume', () => {
    const [radius, , thickness, disk] = numbersAfter(open('volume', 0).tex, '\\pi');
    expectShown([disk], [PI * radius ** 2 * thickness]);
    const [x, height, width, shell] = numbersAfter(open('volume', 2).tex, '2\\pi');
    expectShown([shell], [2 * PI * x * height * width]);
  });

  test.each(['x', 'y'])('about %s, the sheet is closed and holds the volume of the marked shell', (along) => {
    const cone = bezier(along === 'y' ? '30,0 0,40' : '0,30 40,0');
    const design = { ...cone, surface: { ...cone.surface, axis: { along, at: 0 } } };
    // The third of three shells has a radius of 25, and so a height of 40/6.
    const { mesh } = open('volume', 2, { design, t: 1, options: { slices: 3 } }).slide.surface.meshes.at(-1);
    const faces = [...Array(mesh.faceStarts.length - 1).keys()].map((face) => cornersOf(mesh, face));
    const volume = faces.reduce((sum, [a, b, c, d]) => sum + dot(a, cross(minus(c, a), minus(d, b))) / 6, 0);
    expect(volume).toBeCloseTo(2 * PI * 25 * (40 / 6) * 10, 3);
  });

  test('Pappus’s two centroids have names of their own, and give the volume and the area', () => {
    const { tex } = open('volume', 4);
    const [radius, area, volume] = numbersAfter(tex, 'x_AA=2\\pi');
    const [curveRadius, length, swept] = numbersAfter(tex, 'x_LL=2\\pi');
    expectShown([2 * PI * radius * area, volume], [VOLUME, VOLUME]);
    const expected = integral(([x], velocity) => 2 * PI * x * Math.hypot(...velocity));
    expectShown([2 * PI * curveRadius * length, swept], [expected, expected]);
  });

  test('on a new document’s curve, twice the slices leave a quarter of the middle sum’s error', () => {
    const { board } = open('volume', 6, {
      design: bezier('20,0 70,35 -5,70 22,100'),
      options: { slices: 16 },
    }).slide;
    let volume = 0;
    for (let i = 0; i < 1000; i++) {
      const [from, middle, to] = [0, 0.5, 1].map((part) => cubicAt(VASE, (i + part) / 1000));
      volume += PI * middle[0] ** 2 * (to[1] - from[1]);
    }
    // The midpoint rule's error is h² / 24 times the fall in the slope of πx², which here is 2π (20 · 50/35 − 22 · 27/30).
    const expected = (n: number) => (100 * ((100 / n) ** 2 / 24) * 2 * PI * (1000 / 35 - 19.8)) / volume;
    figuresOf(board)
      .slice(1)
      .forEach(([, middle], i) => expect(middle / expected(32 * 2 ** i)).toBeCloseTo(1, 1));
  });

  test('twice as fine leaves a quarter of the error, and the figures are the mesh’s', () => {
    const page = open('volume', 5);
    const [, mesh, error, , finer] = figuresOf(page.slide.board);
    const { volume, area } = measureMesh(revolve(page.slide.surface.shape));
    expectNear([mesh[0] / volume, mesh[1] / area], [1, 1], 1e-5);
    expectNear([error[0] / finer[0], error[1] / finer[1]], [4, 4], 0.3);
  });

  const radius = EXAMPLE_DOCUMENTS.sphere.profile.points[2].x;
  test.each([
    ['cylinder', bezier('10,0 10,30'), 3000 * PI, 800 * PI],
    ['cone', bezier('30,0 0,40'), 12_000 * PI, 2400 * PI],
    ['sphere', EXAMPLE_DOCUMENTS.sphere, (4 * PI * radius ** 3) / 3, 4 * PI * radius ** 2],
    ['torus', EXAMPLE_DOCUMENTS.torus, 2 * PI ** 2 * 30 * 12 ** 2, 4 * PI ** 2 * 30 * 12],
  ])('every step gives the closed forms of a %s', (_name, design, volume, area) => {
    const [exact, mesh] = figuresOf(open('volume', 5, { design }).slide.board);
    expectNear([exact[0] / volume, exact[1] / area], [1, 1], 2e-5);
    expect([mesh[0] / volume > 0.98, mesh[0] < volume]).toEqual([true, true]);
    for (const index of [0, 1, 2, 3])
      expect(volumeOf(open('volume', index, { design })) / volume).toBeCloseTo(1, 3);
    expect(numbersAfter(open('volume', 4, { design }).tex, 'A=2\\pi')[2] / volume).toBeCloseTo(1, 3);
  });

  test('an outline that crosses itself gets no figures', () =>
    expect(open('volume', 0, { design: EXAMPLE_DOCUMENTS.cubic })).toMatchObject({
      slide: null,
      unmet: { wording: expect.stringContaining('crosses itself') },
    }));
});

describe('normals', () => {
  const facing = (page) => page.slide.surface.facingMarks.flatMap(({ marks }) => marks);

  test('the normal is square to both tangents, and points away from the axis', () => {
    const page = open('normals', 0);
    const [[x, y], [dx, dy], angle] = [
      bezierAt(page.points, page.t),
      bezierAt(differenced(page.points), page.t),
      (25 * PI) / 180,
    ];
    const place = [x * cos(angle), y, x * sin(angle)];
    const [normal, alongT, round] = ['N', '∂S/∂t', '∂S/∂θ'].map((name) =>
      unit(minus(page.labelled(name).at(-1), place)),
    );
    expectNear(normal, unit([dy * cos(angle), -dx, dy * sin(angle)]));
    expectNear(cross(alongT, round), normal);
  });

  test('one face is wound the other way, and its normal points inward', () => {
    const inward = (options) => {
      const [{ mesh }] = open('normals', 1, { options }).slide.surface.meshes;
      const faces = [...Array(mesh.faceStarts.length - 1).keys()].map((face) => cornersOf(mesh, face));
      return faces.filter((corners) => dot(normalOf(corners), [corners[0][0], 0, corners[0][2]]) < 0).length;
    };
    expect([inward({}), inward({ reversed: false })]).toEqual([1, 0]);
    const letters = facing(open('normals', 1))
      .filter(({ kind }) => kind === 'label')
      .map(({ at }) => at);
    const shown = numbersAfter(open('normals', 1).tex, '\\\\N=');
    expectNear(shown, [...normalOf(letters.slice(0, 4)), ...normalOf(letters.slice(5, 9))], 0.02);
  });

  test('the vertex normal is the mean of four face normals, and on a cylinder it is exact', () => {
    const arrows = facing(open('normals', 2))
      .filter(({ style }) => style === 'arrow')
      .map(({ points }) => unit(minus(points[1], points[0])));
    expectNear(arrows[4], unit(blend(arrows.slice(0, 4), [1, 1, 1, 1])));
    expect(open('normals', 2, { design: bezier('30,0 30,50') }).tex).toContain(',0^\\circaway');
  });

  const phong = (normal) => {
    const light = [-0.48, 0.36, 0.8];
    return (
      0.2 + 0.7 * dot(normal, light) + 0.5 * Math.max(2 * dot(normal, light) * normal[2] - light[2], 0) ** 20
    );
  };
  /** The face in the middle row of the first column, whose centre is in the ring. */
  const FACE = 2;

  test('flat shading has one intensity a face', () => {
    const page = open('normals', 3);
    const [{ mesh, litAt }] = page.slide.surface.meshes;
    expect([mesh.normals, litAt]).toEqual([undefined, 'vertices']);
    expectShown(numbersAfter(page.tex, 'Flat'), [phong(normalOf(cornersOf(mesh, FACE)))]);
  });

  test('Gouraud blends the intensities and loses the highlight, and Phong blends the normals and keeps it', () => {
    const page = open('normals', 5);
    const { meshes } = page.slide.surface;
    const [a, , c] = item(meshes[1].mesh.indices, FACE, 4).map((i) => item(meshes[1].mesh.normals, i));
    const expected = [(phong(a) + phong(c)) / 2, phong(unit(blend([a, c], [1, 1])))];
    expectShown(numbersAfter(page.tex, 'Gouraud'), expected);
    expectShown(numbersAfter(open('normals', 4).tex, 'Gouraud'), expected.slice(0, 1));
    expect([meshes.map(({ litAt }) => litAt), expected[1] - expected[0] > 0.2]).toEqual([
      ['vertices', 'vertices', 'pixels'],
      true,
    ]);
  });

  test('copies on a seam differ by a step, welded ones by nothing, and a welded pole looks straight up', () => {
    expect(open('normals', 6, { design: bezier('30,0 30,50') }).tex).toMatch(
      /copies:36\^\\circ.*welded:0\^\\circ/,
    );
    const [copies, welded] = open('normals', 6).slide.surface.meshes.map(({ mesh }) => item(mesh.normals, 8));
    expectNear(welded, [0, 1, 0], 1e-6);
    expect(apart(copies, welded)).toBeGreaterThan(0.05);
  });

  test('seen from outside, u grows to the right as it does in the flat texture, and v follows the length', () => {
    const { slide } = open('normals', 7, { design: bezier('30,0 30,0 30,100') });
    const [{ mesh, texture }] = slide.surface.meshes;
    const [first, next] = [0, 1].map((j) => item(mesh.positions, 33 * j + 16));
    const toRight = cross([0, 1, 0], item(mesh.normals, 16));
    const [[u, v], [nextU]] = [0, 1].map((j) => item(mesh.uvs, 33 * j + 16, 2));
    expect(dot(minus(next, first), toRight) * (nextU - u)).toBeGreaterThan(0);
    // Halfway in t this profile has gone a quarter of its length.
    expectNear([u, v, mesh.uvs.at(-2)], [1, 0.25, 0], 1e-5);
    expect(texture.cells[2][1].text).toBe('B3');
    expectNear(labelled(slide.board.plots[0].marks, 'B3')[0], [1.5 / 8, 2.5 / 5]);
  });
});

describe('patches', () => {
  const net = FIRST_NET.map(({ points }) => points);
  const patchAt = (u, v) =>
    blend(
      net.flat(),
      net.flatMap((row, j) => row.map((_, i) => bernstein(3, i, u) * bernstein(3, j, v))),
    );

  test('the point and the mesh are those of the double sum, and the patch passes through its corners', () => {
    const page = open('patches', 0);
    const [{ mesh }] = page.slide.surface.meshes;
    expectShown(numbersAfter(page.tex, '0.35)='), patchAt(0.4, 0.35));
    expectNear(
      [0, 24, 25 * 6 + 18].flatMap((i) => item(mesh.positions, i)),
      [...net[0][0], ...net[0][3], ...patchAt(0.75, 0.25)],
    );
  });

  test('a dragged point moves the patch by its weight, and a damaged net gives the first', () => {
    const { options } = open('patches', 0).slide.surface.handles[5].drag([-20, net[1][1][1] + 100, 20]);
    const [, height] = numbersAfter(open('patches', 0, { options }).tex, '0.35)=');
    expectShown([height], [patchAt(0.4, 0.35)[1] + 100 * bernstein(3, 1, 0.4) * bernstein(3, 1, 0.35)]);
    expect(open('patches', 0, { options: { net: '1 2 x' } }).tex).toBe(open('patches', 0).tex);
  });

  test('each Q is its row’s curve at u', () =>
    net.forEach((row, j) => expectNear(open('patches', 1).labelled(`Q${'₀₁₂₃'[j]}`)[0], bezierAt(row, 0.4))));

  test('either order gives the same point', () => {
    const { tex } = open('patches', 2);
    expectShown(
      [...numbersAfter(tex, 'Q_j\\\\=').slice(0, 3), ...numbersAfter(tex, 'inu=')],
      [...patchAt(0.4, 0.35), ...patchAt(0.4, 0.35)],
    );
  });

  test('the graph is the product of two Bernstein polynomials', () => {
    const page = open('patches', 3, { options: { i: 2, j: 1 } });
    const heightAt = (i, j) => item(page.slide.surface.meshes[1].mesh.positions, 25 * j + i)[1];
    const weightAt = (u, v) => bernstein(3, 2, u) * bernstein(3, 1, v);
    expect(heightAt(6, 18) / heightAt(12, 12)).toBeCloseTo(weightAt(0.25, 0.75) / weightAt(0.5, 0.5), 9);
    expect(page.tex).toContain(`=${weightAt(0.4, 0.35).toPrecision(3)}`);
  });

  test('the rational patches of a sphere are exactly the sphere, and look outward', () => {
    const { sphere } = EXAMPLE_DOCUMENTS;
    const { x: radius, y: middle } = sphere.profile.points[2];
    const { meshes } = open('patches', 4, { design: sphere }).slide.surface;
    expect(meshes).toHaveLength(8);
    for (const { mesh } of meshes) {
      for (let i = 0; 3 * i < mesh.positions.length; i++) {
        const outward = minus(item(mesh.positions, i), [0, middle, 0]);
        expect(Math.hypot(...outward)).toBeCloseTo(radius, 10);
        expectNear(item(mesh.normals, i), unit(outward), 1e-3);
      }
      expect(dot(normalOf(cornersOf(mesh, 100)), item(mesh.normals, mesh.indices[400]))).toBeGreaterThan(0.9);
    }
    const [fromAxis, onProfile] = numbersAfter(open('patches', 4).tex, 'toS=');
    expectShown([fromAxis, onProfile], Array(2).fill(bezierAt(open('patches', 4).points, 0.4)[0]));
  });
});

describe('about a line of its own', () => {
  // From (0, 1) to (3, 4) about y = 1: a cone of radius 3 and length 3.
  const cone = bezier('0,1 3,4');
  const design = { ...cone, surface: { ...cone.surface, axis: { along: 'x', at: 1 } } };

  test('disks run along x, shells have the distance from the line for their radius, and both give the cone', () => {
    const [disks, shells] = [0, 2].map((step) => open('volume', step, { design }));
    expectShown(numbersAfter(disks.tex, 'dx=').slice(0, 1), [9 * Math.PI]);
    expectShown(numbersAfter(shells.tex, '|y−1|hdy=').slice(0, 1), [9 * Math.PI]);
    expect([disks.text, shells.text]).toEqual([expect.stringContaining('Δx'), expect.stringContaining('Δy')]);
  });

  test('the centroid is marked where it lies in the drawing', () =>
    expectNear(open('volume', 4, { design }).labelled('centroid of A')[0], [2, 2]));

  test('a formula that takes x for the radius is not shown', () => {
    expect(open('revolution', 0, { design }).text).toContain('the line y = 1');
    expect(open('revolution', 1, { design })).toMatchObject({
      slide: null,
      unmet: { wording: expect.stringContaining('y axis') },
    });
  });
});

test('a shell is numbered by its place from the axis, though the neck cuts those before it in two', () => {
  const page = open('volume', 3, { design: NEW_DESIGN });
  const [x, , width] = numbersAfter(page.tex, '2\\pi');
  expect(page.slider).toMatchObject({ name: 'shell', value: Math.ceil(x / width) });
});
