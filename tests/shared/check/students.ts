// Programs as students write them, each with no mistake or with one. Nothing here uses the product's own code.

export const MISTAKES = [
  'inside-out',
  'mixed-winding',
  'open-seam',
  'crossed-corners',
  'integer-division',
  'radians',
  'missing-end',
  'off-surface',
  'normals',
  'non-manifold',
  'unreadable',
] as const;

export function generator(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

const choose = (n: number, k: number) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const range = (count: number) => [...Array(count).keys()];
const minus = (a, b) => a.map((value, i) => value - b[i]);
const cross = (a, b) =>
  range(3).map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
const unit = (a) => a.map((value) => value / (Math.hypot(...a) || 1));

/** Twice the area, along the normal. */
const normalOf = (places) => cross(minus(places[2], places[0]), minus(places.at(-1), places[1]));

export function student(seed: number, mistake?: (typeof MISTAKES)[number]) {
  const random = generator(seed);
  const pick = <T>(...options: T[]) => options[Math.floor(random() * options.length)];
  const between = (low: number, high: number) => low + Math.floor(random() * (high - low + 1));

  const scale = pick(1, 10, 100, 400);
  const degree = between(2, 6);
  const control = range(degree + 1).map((i) =>
    [0.2 + random(), (1.5 * (i + 0.8 * random())) / degree].map((value) =>
      Number((scale * value).toPrecision(3)),
    ),
  );
  const form = pick('open', 'open', 'pole', 'poles', 'left', 'crossing');
  if (form.startsWith('pole')) control[0][0] = 0;
  if (form === 'poles') control[degree][0] = 0;
  if (form === 'left') control.forEach((point) => (point[0] *= -1));
  if (form === 'crossing') control[0][0] *= -1;
  const isDownward = random() < 0.3;
  if (isDownward) control.reverse();

  const samples = between(4, 24);
  let steps = pick(between(3, 12), between(12, 72), 36);
  const isSeamCopied = random() < 0.3;
  // Where d + 1 whole steps make a turn, the two mistakes give the very same mesh.
  while (
    mistake === 'integer-division' &&
    (360 % steps === 0 ||
      (isSeamCopied && (360 % (steps + 1) === 0 || (steps * Math.floor(360 / steps)) % 45 === 0)))
  )
    steps++;
  const formats = {
    'crossed-corners': ['off', 'obj', 'ply'],
    unreadable: ['off', 'obj', 'ply'],
    normals: ['obj', 'ply', 'stl', 'binary stl'],
  };
  const format = pick(...(formats[mistake] ?? ['off', 'obj', 'ply', 'stl', 'binary stl']));
  const isStl = format.endsWith('stl');
  const asTriangles = isStl || (mistake !== 'crossed-corners' && random() < 0.4);
  const hasNormals = isStl || mistake === 'normals' || (format !== 'off' && random() < 0.4);
  const [isRingByRing, axis, isSingle] = [random() < 0.4, pick(1, 1, 0, 2), random() < 0.5];
  const spell = pick(
    (value) => String(Number(value.toPrecision(6))),
    (value) => value.toFixed(6),
    (value) => value.toFixed(4),
    String,
    (value) => value.toFixed(scale < 100 ? 4 : 2),
  );
  const rounded = isSingle ? Math.fround : Number;

  const wrongTerm = between(1, degree - 1);
  const profile = range(samples - Number(mistake === 'missing-end')).map((i) => {
    const t = i / (samples - 1);
    const factors = range(degree + 1).map(
      (k) =>
        (choose(degree, k) - Number(mistake === 'off-surface' && k === wrongTerm)) *
        t ** k *
        (1 - t) ** (degree - k),
    );
    return [0, 1].map((c) => rounded(control.reduce((sum, point, k) => sum + factors[k] * point[c], 0)));
  });
  const [rows, columns] = [profile.length, steps + Number(isSeamCopied)];
  const step = mistake === 'integer-division' ? Math.floor(360 / steps) : 360 / steps;
  const numberOf = (i: number, j: number) =>
    isRingByRing ? i * columns + (j % columns) : (j % columns) * rows + i;
  const vertices = [];
  for (const i of range(rows))
    for (const j of range(columns)) {
      const angle = rounded(j * step * (mistake === 'radians' ? 1 : Math.PI / 180));
      const place = [profile[i][0] * Math.cos(angle), profile[i][1], profile[i][0] * Math.sin(angle)].map(
        rounded,
      );
      vertices[numberOf(i, j)] = range(3).map((c) => place[(c + 4 - axis) % 3]);
    }

  const made = steps - Number(mistake === 'open-seam');
  const slip = pick('column', 'half');
  let faces = range(made).flatMap((j) =>
    range(rows - 1).flatMap((i) => {
      const quad = [numberOf(i, j), numberOf(i + 1, j), numberOf(i + 1, j + 1), numberOf(i, j + 1)];
      if (isDownward !== (mistake === 'inside-out')) quad.reverse();
      if (mistake === 'crossed-corners') quad.push(...quad.splice(pick(2), 1));
      const own = asTriangles ? [quad.slice(0, 3), [quad[0], ...quad.slice(2)]] : [quad];
      if (mistake === 'mixed-winding')
        own.forEach((face, k) => (asTriangles && slip === 'half' ? k : j === made - 1) && face.reverse());
      return own;
    }),
  );
  if (mistake === 'non-manifold') faces = [...faces, ...faces.slice(0, faces.length / steps)];

  const ofFaces = faces.map((face) => normalOf(face.map((vertex) => vertices[vertex])));
  const sums = vertices.map(() => [0, 0, 0]);
  faces.forEach((face, f) =>
    face.forEach((vertex) => (sums[vertex] = sums[vertex].map((value, c) => value + ofFaces[f][c]))),
  );
  const factor = mistake === 'normals' ? pick(-1, 3, 0.5) : 1;
  const stored = (isStl ? ofFaces : sums).map((normal) =>
    (isStl || Math.hypot(...normal) ? unit(normal) : [0, 1, 0]).map((value) => value * factor),
  );

  const row = (values: number[]) => values.map(spell).join(' ');
  const miscount = mistake === 'unreadable' ? pick('base', 'vertices', 'faces') : undefined;
  const base = Number(
    (format === 'obj') !== (miscount === 'base' || (miscount !== undefined && format === 'obj')),
  );
  const [vertexCount, faceCount] = [
    vertices.length + (miscount === 'vertices' ? pick(-rows, rows) : 0),
    faces.length + (miscount === 'faces' ? pick(-2, 2) : 0),
  ];
  const listed = faces.map((face) => [face.length, ...face.map((vertex) => vertex + base)].join(' '));
  const writers = {
    off: () => ['OFF', `${vertexCount} ${faceCount} 0`, ...vertices.map(row), ...listed],
    obj: () => [
      ...vertices.map((place) => `v ${row(place)}`),
      ...(hasNormals ? stored.map((normal) => `vn ${row(normal)}`) : []),
      ...faces.map(
        (face) =>
          `f ${face.map((vertex) => (hasNormals ? `${vertex + base}//${vertex + base}` : vertex + base)).join(' ')}`,
      ),
    ],
    ply: () => [
      `ply\nformat ascii 1.0\nelement vertex ${vertexCount}`,
      ...['x', 'y', 'z', ...(hasNormals ? ['nx', 'ny', 'nz'] : [])].map((name) => `property float ${name}`),
      `element face ${faceCount}\nproperty list uchar int vertex_indices\nend_header`,
      ...vertices.map((place, i) => row(hasNormals ? [...place, ...stored[i]] : place)),
      ...listed,
    ],
    stl: () => [
      'solid vase',
      ...faces.map(
        (face, f) =>
          `facet normal ${row(stored[f])}\nouter loop\n${face.map((vertex) => `vertex ${row(vertices[vertex])}\n`).join('')}endloop\nendfacet`,
      ),
      'endsolid vase',
    ],
  };
  let bytes: Buffer;
  if (format === 'binary stl') {
    bytes = Buffer.alloc(84 + 50 * faces.length);
    bytes.write('solid vase');
    bytes.writeUInt32LE(faces.length, 80);
    faces.forEach((face, f) =>
      [stored[f], ...face.map((vertex) => vertices[vertex])]
        .flat()
        .forEach((value, i) => bytes.writeFloatLE(value, 84 + 50 * f + 4 * i)),
    );
  } else bytes = Buffer.from(`${writers[format]().join('\n')}\n`);
  const about = JSON.stringify({
    seed,
    mistake,
    form,
    format,
    samples,
    steps,
    scale,
    isSeamCopied,
    asTriangles,
    hasNormals,
  });
  return { name: `work.${format.slice(-3)}`, bytes, control, samples, steps, axis: 'xyz'[axis], about };
}
