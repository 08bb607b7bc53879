// Decides whether a program's output is the surface that was wanted, by another method than the product's, and with none
// of its code: the areas agree, and each of many points on the wanted surface is on exactly one triangle, which faces out.
import type { Output, Program } from './programs';

const minus = (a, b) => a.map((value, i) => value - b[i]);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) =>
  [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
const length = (a) => Math.hypot(...a);
const mix = (a, b, t) => a.map((value, i) => value + (b[i] - value) * t);
const degreesBetween = (a, b) => (180 / Math.PI) * Math.atan2(length(cross(a, b)), dot(a, b));

function triangleOf(places, corners?) {
  const normal = cross(minus(places[1], places[0]), minus(places[2], places[0]));
  return { places, corners, normal, area: length(normal) / 2 };
}

/** The weights of a point of the triangle, or undefined if it is not on it. */
function weightsOn({ places, normal, area }, point, slack: number): number[] | undefined {
  if (Math.abs(dot(minus(point, places[0]), normal)) > 2 * area * slack) return undefined;
  const weights = [0, 1, 2].map(
    (i) =>
      dot(cross(minus(places[(i + 1) % 3], point), minus(places[(i + 2) % 3], point)), normal) /
      (4 * area * area),
  );
  return weights.every((weight) => weight >= 0) ? weights : undefined;
}

/** Off both diagonals, one in each quarter of a cell. */
const PROBES = [
  [0.47, 0.11],
  [0.87, 0.43],
  [0.57, 0.89],
  [0.13, 0.59],
];

/** For each probe: the normal and texture coordinate that the output has there. Undefined if it is another surface. */
function probe(output: Output, program: Program, n: number, d: number, caps: boolean[]) {
  // With y up in place of z.
  const upright = ([x, y, z]) => (program.isZUp ? [y, z, x] : [x, y, z]);
  const profile = Array.from({ length: n }, (_, i) => program.profileAt(i / (n - 1)));
  const size = Math.max(...profile.map(([radius]) => Math.abs(radius)));
  const triangles = output.faces
    .flatMap((face) => face.slice(2).map((corner, i) => [face[0], face[i + 1], corner]))
    .map((corners) =>
      triangleOf(
        corners.map(([vertex]) => upright(output.vertices[vertex])),
        corners,
      ),
    )
    .filter(({ area }) => area > 1e-7 * size * size);
  const first = triangles.flatMap(({ places }) => places).find(([x, , z]) => Math.hypot(x, z) > 0.1 * size);
  if (!first) return undefined;
  if (caps[0]) profile.unshift([0, profile[0][1]]);
  if (caps[1]) profile.push([0, profile.at(-1)[1]]);
  const start = Math.atan2(first[0], first[2]);
  const at = (i: number, j: number) => {
    const angle = start + (2 * Math.PI * j) / d;
    return [profile[i][0] * Math.sin(angle), profile[i][1], profile[i][0] * Math.cos(angle)];
  };

  let area = 0;
  const found = [];
  for (let i = 0; i + 1 < profile.length; i++)
    for (let j = 0; j < d; j++) {
      const [a, b, c, e] = [at(i, j), at(i, j + 1), at(i + 1, j + 1), at(i + 1, j)];
      const normal = cross(minus(c, a), minus(e, b));
      area += length(normal) / 2;
      for (const [across, along] of PROBES) {
        const point = mix(mix(a, b, across), mix(e, c, across), along);
        const hits = triangles.filter((triangle) => weightsOn(triangle, point, 1e-4 * size));
        if (hits.length !== 1 || dot(hits[0].normal, normal) <= 0) return undefined;
        const weights = weightsOn(hits[0], point, 1e-4 * size);
        const blend = (list, field: number, parts: number) =>
          Array.from({ length: parts }, (_, part) =>
            hits[0].corners.reduce(
              (sum, corner, k) => sum + weights[k] * (list[corner[field]]?.[part] ?? NaN),
              0,
            ),
          );
        const isCap = profile[i][1] === profile[i + 1][1];
        const lengths = hits[0].corners.map((corner) => length(output.normals[corner[2]] ?? [NaN]));
        const cornerLeans = hits[0].corners.map((corner) =>
          degreesBetween(upright(output.normals[corner[2]] ?? normal), normal),
        );
        found.push({
          isCap,
          lengths,
          mostLean: Math.max(...cornerLeans),
          lean: degreesBetween(upright(blend(output.normals, 2, 3)), normal),
          uv: blend(output.uvs, 1, 2),
        });
      }
    }
  return Math.abs(triangles.reduce((sum, triangle) => sum + triangle.area, 0) / area - 1) < 1e-4
    ? found
    : undefined;
}

/** Whether the output is the whole turn of these points, taken either way along. */
export const isTurnOf = (output: Output, program: Program, points: number[][], d: number): boolean =>
  [points, points.toReversed()].some((way) => {
    const profileAt = (share: number) => way[Math.round(share * (way.length - 1))];
    return probe(output, { ...program, profileAt }, way.length, d, []);
  });

export type Truth = 'right' | 'wrong' | 'either';

/** In each cell of the side, the area of the picture between each three of its four probes. */
const pictureAreas = (found) =>
  found.flatMap(({ isCap, uv }, i) => {
    if (isCap) return [];
    const [p, q] = [1, 3].map((on) => minus(found[i - (i % 4) + ((i + on) % 4)].uv, uv));
    return [p[0] * q[1] - p[1] * q[0]];
  });

/**
 * "Either" is for a change that leaves something different and yet defensible: a cap that is not there at all, normals that
 * lean a little otherwise, or a texture that is stretched unevenly.
 */
export function truthOf(output: Output, original: Output, program: Program, n: number, d: number): Truth {
  const isNumber = (value) => typeof value === 'number' && Number.isFinite(value);
  const isInList = ([vertex, , normal]) =>
    vertex in output.vertices && (!original.normals.length || normal in output.normals);
  if (!output.faces.flat().every(isInList))
    return output.faces.flat(2).some((index) => index < -1) ? 'either' : 'wrong';
  if (!output.faces.flat().every(([vertex]) => output.vertices[vertex].every(isNumber))) return 'wrong';
  if (![...output.vertices, ...output.normals].flat().every(isNumber)) return 'either';
  const caps = [Boolean(program.hasCaps), Boolean(program.hasCaps)];
  const found = probe(output, program, n, d, caps);
  if (!found) {
    const others = program.hasCaps
      ? [
          [false, true],
          [true, false],
          [false, false],
        ]
      : [
          [false, true],
          [true, false],
          [true, true],
        ];
    return others.some((each) => probe(output, program, n, d, each)) ? 'either' : 'wrong';
  }
  const before = probe(original, program, n, d, caps);
  let truth: Truth = 'right';
  if (original.normals.length) {
    if (found.some(({ lengths }) => lengths.some((each) => !(Math.abs(each - 1) < 0.02)))) return 'wrong';
    if (found.some(({ lengths }) => lengths.some((each) => Math.abs(each - 1) > 0.005))) truth = 'either';
    const worse = Math.max(...found.map(({ lean }, i) => lean - before[i].lean));
    if (!(worse < 45)) return 'wrong';
    if (worse > 0.1 || found.some(({ mostLean }, i) => mostLean > before[i].mostLean + 0.1)) truth = 'either';
  }
  if (original.uvs.length) {
    if (!output.uvs.length) return 'either';
    const areas = pictureAreas(found);
    if (!areas.every(isNumber) || areas.every((area) => Math.abs(area) < 1e-7)) return 'wrong';
    const ratios = pictureAreas(before).map((area, i) => areas[i] / area);
    const isEven = ratios.every((ratio) => Math.abs(ratio / ratios[0] - 1) < 1e-3);
    const capsAreMapped = found.every(({ uv }) => uv.every(isNumber));
    // Round one band, the cells' pictures are all alike.
    if (areas.some((area, i) => i % (4 * d) >= 4 && area * areas[i - 4] < -1e-12)) return 'wrong';
    if (!isEven || !capsAreMapped) truth = 'either';
  }
  return truth;
}
