// Right programs in all the variety that there is. Nothing here uses the product's own code.
import { generator } from './students';

const range = (count: number) => [...Array(count).keys()];
const minus = (a, b) => a.map((value, i) => value - b[i]);
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const cross = (a, b) =>
  range(3).map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
const unit = (a) => a.map((value) => value / (Math.hypot(...a) || 1));
const casteljau = (points, t) =>
  points.length === 1
    ? points[0]
    : casteljau(
        points.slice(1).map((p, i) => p.map((value, c) => (1 - t) * points[i][c] + t * value)),
        t,
      );

/** `spoil` changes each normal, or each texture coordinate, as it is written. */
export function rightProgram(seed: number, spoil: { normal?; uv? } = {}) {
  const random = generator(seed);
  const pick = <T>(...options: T[]) => options[Math.floor(random() * options.length)];
  const between = (low: number, high: number) => low + Math.floor(random() * (high - low + 1));
  const style = {
    scale: pick(1, 10, 100),
    segments: pick(1, 1, 2, 3),
    samples: pick(between(4, 8), 11, between(9, 30)),
    steps: pick(between(3, 8), between(9, 60), 36),
    poles: pick([], [], [0], [0, 1]),
    isPoleSingle: random() < 0.5,
    isSeamCopied: random() < 0.4,
    joins: pick('shared', 'copied', 'apart'),
    faces: pick('quads', 'one diagonal', 'other diagonal', 'either diagonal'),
    caps: pick('none', 'none', 'centre', 'mean', 'fan', 'polygon', 'strip'),
    areCapsApart: random() < 0.5,
    normals: spoil.normal
      ? 'exact'
      : pick('none', 'exact', 'exact', 'by area', 'by face count', 'per face', 'forward', 'central'),
    hasTexture: Boolean(spoil.uv) || random() < 0.4,
    isSoup: random() < 0.15,
    isShuffled: random() < 0.2,
    axis: spoil.normal ? 'y' : pick('y', 'y', 'x', 'z', 'moved', 'slanted'),
    start: pick(0, 0, Math.PI / 2, 7 * random()),
    direction: pick(1, -1),
    digits: pick('6 decimals', '6 digits', '4 decimals', 'all', 'float'),
  };
  const { scale, segments, samples, steps } = style;
  const count = 3 * segments + 1;
  const control = range(count).map((i) =>
    [0.2 + random(), (1.5 * (i + 0.8 * random())) / (count - 1)].map((value) =>
      Number((scale * value).toPrecision(3)),
    ),
  );
  for (const end of style.poles) control[end * (count - 1)][0] = 0;

  const rows = range(segments).flatMap((s) =>
    range(samples)
      .filter((i) => i > 0 || s === 0 || style.joins !== 'shared')
      .map((i) => {
        const [points, t] = [control.slice(3 * s, 3 * s + 4), i / (samples - 1)];
        const tangent = casteljau(
          points.slice(1).map((p, k) => minus(p, points[k])),
          t,
        );
        return { point: casteljau(points, t), tangent, startsPart: i === 0 && style.joins === 'apart' };
      }),
  );
  const along =
    style.axis === 'slanted'
      ? unit([random() + 0.2, random() + 0.2, random() - 1.2])
      : range(3).map((i) => Number('xyz'[i] === style.axis.replace('moved', 'y')));
  const first = unit(cross(along, along[2] === 1 ? [0, 1, 0] : [0, 0, 1]));
  const origin = ['moved', 'slanted'].includes(style.axis)
    ? [1.5 * scale, 0.3 * scale, -2 * scale]
    : [0, 0, 0];
  const turned = ([radius, height], j: number) => {
    const angle = style.start + (style.direction * 2 * Math.PI * j) / steps;
    return range(3).map(
      (c) =>
        radius * (Math.cos(angle) * first[c] + Math.sin(angle) * cross(along, first)[c]) + height * along[c],
    );
  };
  const tangentAt = (i: number) => {
    const [back, on] = [
      Math.max(0, style.normals === 'central' ? i - 1 : Math.min(i, rows.length - 2)),
      Math.min(i + 1, rows.length - 1),
    ];
    const chord = minus(rows[on].point, rows[back].point);
    return style.normals === 'exact' || !Math.hypot(...chord) ? rows[i].tangent : chord;
  };

  const [vertices, known] = [[], new Map()];
  function vertex(key: string, point, j: number, normal): number {
    if (!known.has(key))
      known.set(
        key,
        vertices.push({ place: minus(turned(point, j), origin), normal: unit(turned(normal, j)) }) - 1,
      );
    return known.get(key);
  }
  const columnOf = (j: number) => (style.isSeamCopied ? j : j % steps);
  const at = (i: number, j: number) => {
    const isSingle = style.isPoleSingle && rows[i].point[0] === 0;
    const [dr, dh] = tangentAt(i);
    return vertex(
      `${i} ${isSingle || columnOf(j)}`,
      rows[i].point,
      j,
      isSingle ? [0, i ? 1 : -1] : [dh, -dr],
    );
  };
  let faces = [];
  const add = (corners) => {
    const distinct = style.isPoleSingle ? corners.filter(({ v }, k) => v !== corners.at(k - 1).v) : corners;
    if (distinct.length > 2) faces.push(style.direction > 0 ? distinct : distinct.toReversed());
  };
  for (const i of range(rows.length - 1).filter((i) => !rows[i + 1].startsPart))
    for (const j of range(steps)) {
      const quad = [
        [i, j],
        [i, j + 1],
        [i + 1, j + 1],
        [i + 1, j],
      ].map(([row, column]) => ({ v: at(row, column), uv: [column / steps, row / (rows.length - 1)] }));
      if (style.faces === 'other diagonal' || (style.faces === 'either diagonal' && random() < 0.5))
        quad.push(quad.shift());
      for (const corners of style.faces === 'quads'
        ? [[0, 1, 2, 3]]
        : [
            [0, 1, 2],
            [0, 2, 3],
          ])
        add(corners.map((k) => quad[k]));
    }
  for (const [i, up] of [
    [0, -1],
    [rows.length - 1, 1],
  ].filter(([i]) => rows[i].point[0] !== 0 && style.caps !== 'none')) {
    const rim = (j: number) =>
      style.areCapsApart ? vertex(`cap ${i} ${j % steps}`, rows[i].point, j, [0, up]) : at(i, j);
    const middle = () =>
      vertex(
        `middle ${i}`,
        [style.caps === 'mean' ? rows[i].point[0] / (steps + 1) : 0, rows[i].point[1]],
        0,
        [0, up],
      );
    const zigzag = range(steps).map((k) => (k % 2 ? (k + 1) / 2 : (steps - k / 2) % steps));
    const polygons =
      {
        fan: () => range(steps - 2).map((j) => [0, j + 1, j + 2].map(rim)),
        polygon: () => [range(steps).map(rim)],
        strip: () =>
          range(steps - 2).map((k) =>
            zigzag
              .slice(k, k + 3)
              .sort((a, b) => a - b)
              .map(rim),
          ),
      }[style.caps]?.() ?? range(steps).map((j) => [middle(), rim(j), rim(j + 1)]);
    for (const polygon of polygons)
      add((up > 0 ? polygon : polygon.toReversed()).map((v) => ({ v, uv: [0, 0] })));
  }

  const areaOf = (face) => {
    const [apex, ...rest] = face.map(({ v }) => vertices[v].place);
    const sum = rest
      .slice(1)
      .reduce((total, place, k) => minus(total, cross(minus(place, apex), minus(rest[k], apex))), [0, 0, 0]);
    return Math.hypot(...sum) > 1e-12 * scale * scale ? sum : [0, 0, 0];
  };
  const orExact = (sum, v: number) => (Math.hypot(...sum) ? unit(sum) : vertices[v].normal);
  const sums = vertices.map(() => [0, 0, 0]);
  for (const face of faces)
    for (const { v } of face)
      sums[v] = sums[v].map(
        (value, c) => value + (style.normals === 'by area' ? areaOf(face) : unit(areaOf(face)))[c],
      );
  for (const face of faces)
    face.forEach((corner, k) => {
      const { v } = corner;
      const normal =
        style.normals === 'per face'
          ? orExact(areaOf(face), v)
          : style.normals.startsWith('by')
            ? orExact(sums[v], v)
            : vertices[v].normal;
      face[k] = { ...corner, normal: spoil.normal?.(normal, vertices[v].place) ?? normal };
    });

  const shuffled = (list) =>
    style.isShuffled
      ? list
          .map((each) => [random(), each])
          .sort((a, b) => a[0] - b[0])
          .map(([, each]) => each)
      : list;
  faces = shuffled(faces);
  const spell = {
    '6 decimals': (value) => value.toFixed(6),
    '4 decimals': (value) => value.toFixed(4),
    '6 digits': (value) => String(Number(value.toPrecision(6))),
    float: (value) => String(Math.fround(value)),
    all: String,
  }[style.digits];
  const corners = faces.flat();
  const listed = style.isSoup ? corners.map(({ v }) => v) : shuffled(range(vertices.length));
  const numberOf = new Map(listed.map((v, i) => [v, i + 1]));
  let corner = 0;
  const lines = [
    ...listed.map((v) => `v ${vertices[v].place.map(spell).join(' ')}`),
    ...(style.hasTexture ? corners.map(({ uv }) => `vt ${(spoil.uv?.(uv) ?? uv).map(spell).join(' ')}`) : []),
    ...(style.normals === 'none' ? [] : corners.map(({ normal }) => `vn ${normal.map(spell).join(' ')}`)),
    ...faces.map((face) => {
      const words = face.map(({ v }) => [
        style.isSoup ? corner + 1 : numberOf.get(v),
        style.hasTexture ? corner + 1 : '',
        style.normals === 'none' ? (corner++, '') : ++corner,
      ]);
      return `f ${words.map((word) => word.join('/')).join(' ')}`;
    }),
  ];
  const slope = Math.max(
    ...rows.slice(1).map(({ point }, i) => Math.abs(dot(unit(minus(point, rows[i].point)), [1, 0]))),
  );
  return { bytes: Buffer.from(lines.join('\n')), control, style, slope };
}
