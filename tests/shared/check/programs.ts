// Small programs in the styles that students write, as text to be changed a token at a time. Each is given n samples and
// d steps, and calls v, vn and vt, and f with vertex numbers from 0. A corner [v, vt, vn] names all three.

export const CONTROL = [
  [20, 0],
  [60, 30],
  [-5, 70],
  [25, 100],
];

const BEZIER = `
  const P = ${JSON.stringify(CONTROL)};`;

const cubic = (t: number) =>
  [0, 1].map((c) =>
    CONTROL.reduce((sum, point, k) => sum + [1, 3, 3, 1][k] * t ** k * (1 - t) ** (3 - k) * point[c], 0),
  );

export interface Program {
  readonly format: 'off' | 'obj' | 'stl' | 'ply';
  /** Which is never changed. */
  readonly preamble?: string;
  readonly text: string;
  /** Radius and height at a share of the way along, going anticlockwise round the inside. */
  readonly profileAt: (share: number) => number[];
  readonly isBezier?: boolean;
  readonly hasCaps?: boolean;
  /** Its axis is z. */
  readonly isZUp?: boolean;
}

export const PROGRAMS: Record<string, Program> = {
  'a lathe of quads, a profile at a time': {
    format: 'off',
    preamble: BEZIER,
    profileAt: cubic,
    isBezier: true,
    text: `
      for (let j = 0; j < d; j++) for (let i = 0; i < n; i++) {
        let t = i / (n - 1), s = 1 - t, a = 2 * PI * j / d;
        let x = s * s * s * P[0][0] + 3 * s * s * t * P[1][0] + 3 * s * t * t * P[2][0] + t * t * t * P[3][0];
        let y = s * s * s * P[0][1] + 3 * s * s * t * P[1][1] + 3 * s * t * t * P[2][1] + t * t * t * P[3][1];
        v(x * cos(a), y, x * sin(a));
      }
      for (let j = 0; j < d; j++) for (let i = 0; i < n - 1; i++) {
        let k = (j + 1) % d;
        f(j * n + i, j * n + i + 1, k * n + i + 1, k * n + i);
      }`,
  },
  'a lathe of triangles with a copied seam, exact normals and a texture': {
    format: 'obj',
    preamble: `${BEZIER}
      const mix = (p, q, t) => [p[0] + (q[0] - p[0]) * t, p[1] + (q[1] - p[1]) * t];`,
    profileAt: cubic,
    isBezier: true,
    text: `
      for (let i = 0; i < n; i++) {
        let t = i / (n - 1), b = mix(P[1], P[2], t);
        let p = mix(mix(P[0], P[1], t), b, t), q = mix(b, mix(P[2], P[3], t), t), r = mix(p, q, t);
        let dx = q[0] - p[0], dy = q[1] - p[1], l = sqrt(dx * dx + dy * dy);
        for (let j = 0; j <= d; j++) {
          let a = j * (360 / d) * PI / 180;
          v(r[0] * sin(a), r[1], r[0] * cos(a));
          vn(dy / l * sin(a), 0 - dx / l, dy / l * cos(a));
          vt(j / d, t);
        }
      }
      for (let i = 1; i < n; i++) for (let j = 0; j < d; j++) {
        let e = i * (d + 1) + j, c = e - (d + 1);
        f(c, c + 1, e + 1);
        f(c, e + 1, e);
      }`,
  },
  'a sphere with fans at single poles': {
    format: 'obj',
    profileAt: (share) => [2 * Math.sin(Math.PI * share), -2 * Math.cos(Math.PI * share)],
    text: `
      v(0, 2, 0); vn(0, 1, 0);
      for (let i = 1; i < n - 1; i++) for (let j = 0; j < d; j++) {
        let p = PI * i / (n - 1), a = 2 * PI * j / d;
        let x = sin(p) * cos(a), y = cos(p), z = sin(p) * sin(a);
        v(2 * x, 2 * y, 2 * z); vn(x, y, z);
      }
      v(0, 0 - 2, 0); vn(0, 0 - 1, 0);
      for (let j = 0; j < d; j++) {
        let k = (j + 1) % d, last = 1 + (n - 3) * d;
        f(0, 1 + k, 1 + j);
        f(last + d, last + j, last + k);
        for (let i = 0; i < n - 3; i++) {
          let b = 1 + i * d;
          f(b + j, b + k, b + d + k);
          f(b + j, b + d + k, b + d + j);
        }
      }`,
  },
  'a cylinder with lids, and lists of normals and texture coordinates of their own': {
    format: 'obj',
    profileAt: (share) => [1, 2 * share - 1],
    hasCaps: true,
    text: `
      for (let j = 0; j < d; j++) {
        let a = 2 * PI * j / d;
        for (let i = 0; i < n; i++) v(sin(a), 2 * i / (n - 1) - 1, cos(a));
        vn(sin(a), 0, cos(a));
      }
      for (let j = 0; j <= d; j++) for (let i = 0; i < n; i++) vt(j / d, i / (n - 1));
      v(0, 0 - 1, 0); v(0, 1, 0); vn(0, 0 - 1, 0); vn(0, 1, 0);
      for (let j = 0; j < d; j++) {
        let k = (j + 1) % d, p = j * n, q = k * n;
        for (let i = 0; i < n - 1; i++)
          f([p + i, p + i, j], [q + i, p + n + i, k], [q + i + 1, p + n + i + 1, k], [p + i + 1, p + i + 1, j]);
        f([d * n, 0, d], [q, 0, d], [p, 0, d]);
        f([d * n + 1, 0, d + 1], [p + n - 1, 0, d + 1], [q + n - 1, 0, d + 1]);
      }`,
  },
  'a torus about z, which wraps both ways': {
    format: 'ply',
    profileAt: (share) => [3 + Math.cos(2 * Math.PI * share), Math.sin(2 * Math.PI * share)],
    isZUp: true,
    text: `
      let m = n - 1;
      for (let i = 0; i < m; i++) for (let j = 0; j < d; j++) {
        let p = 2 * PI * i / m, a = 2 * PI * j / d, r = 3 + cos(p);
        v(r * cos(a), r * sin(a), sin(p));
        vn(cos(p) * cos(a), cos(p) * sin(a), sin(p));
      }
      for (let i = 0; i < m; i++) for (let j = 0; j < d; j++) {
        let g = (i + 1) % m, k = (j + d - 1) % d;
        f(i * d + k, i * d + j, g * d + j, g * d + k);
      }`,
  },
  'a lathe of loose triangles that turns its profile a step at a time, with fans from the rim for caps': {
    format: 'stl',
    preamble: `
      const profile = Array.from({ length: n }, (_, i) => (${cubic.toString().replace('CONTROL', JSON.stringify(CONTROL))})(i / (n - 1)));`,
    profileAt: cubic,
    isBezier: true,
    hasCaps: true,
    isZUp: true,
    text: `
      let c = cos(2 * PI / d), s = sin(2 * PI / d);
      for (let i = 0; i < n; i++) {
        let x = profile[i][0], y = 0;
        for (let j = 0; j <= d; j++) {
          v(x, y, profile[i][1]);
          let w = x * c - y * s;
          y = x * s + y * c;
          x = w;
        }
      }
      for (let i = 0; i + 1 < n; i++) for (let j = 0; j < d; j++) {
        let a = i * (d + 1) + j, b = a + d + 1;
        f(a, a + 1, b);
        f(b, a + 1, b + 1);
      }
      for (let j = 2; j < d; j++) {
        let top = (n - 1) * (d + 1);
        f(0, j, j - 1);
        f(top, top + j - 1, top + j);
      }`,
  },
};

export interface Output {
  readonly vertices: number[][];
  readonly normals: number[][];
  readonly uvs: number[][];
  /** Each corner as its vertex, texture coordinate and normal. */
  readonly faces: number[][][];
}

const MOST_ROUNDS = 20_000;

/** Undefined if the program crashes or never ends, as its author would then have nothing to hand in. */
export function run(text: string, { preamble = '' }: Program, n: number, d: number): Output | undefined {
  const output: Output = { vertices: [], normals: [], uvs: [], faces: [] };
  let rounds = 0;
  const { PI, sin, cos, sqrt } = Math;
  const scope = {
    ...{ n, d, PI, sin, cos, sqrt },
    v: (...place) => output.vertices.push(place),
    vn: (...normal) => output.normals.push(normal),
    vt: (...uv) => output.uvs.push(uv),
    f: (...corners) =>
      output.faces.push(corners.map((each) => (Array.isArray(each) ? each : [each, each, each]))),
    goOn() {
      if (++rounds > MOST_ROUNDS) throw new RangeError('it never ends');
      return true;
    },
  };
  const guarded = text.replace(/(for \([^;]*;)/g, '$1 goOn() &&');
  try {
    new Function(...Object.keys(scope), `'use strict'; ${preamble}; ${guarded}`)(...Object.values(scope));
  } catch {
    return undefined;
  }
  return output;
}

const SWAPS = {
  '+': ['-', '*'],
  '-': ['+'],
  '*': ['/', '+'],
  '/': ['*'],
  '%': ['*', '+'],
  '<': ['<=', '>'],
  '<=': ['<'],
  sin: ['cos'],
  cos: ['sin'],
  PI: ['180', '1'],
};

/** Every text that differs in one operator, number or variable. */
export function mutantsOf(text: string): { text: string; change: string }[] {
  const variables = [
    ...new Set(['n', 'd', ...[...text.matchAll(/(?:let|,) (\w+) =/g)].map(([, name]) => name)]),
  ];
  return [...text.matchAll(/\+\+|<=|[-+*/%<]|\w+/g)].flatMap(({ 0: token, index }) => {
    const others = /^\d+$/.test(token)
      ? [...new Set([+token + 1, Math.abs(+token - 1), 0])].filter((number) => number !== +token)
      : variables.includes(token) && !/^ =/.test(text.slice(index + token.length))
        ? variables.filter((name) => name !== token)
        : (SWAPS[token] ?? []);
    return others.map((other) => ({
      text: text.slice(0, index) + other + text.slice(index + token.length),
      change:
        `${text.slice(index - 16, index)}«${token}→${other}»${text.slice(index + token.length, index + 16)}`.replace(
          /\s+/g,
          ' ',
        ),
    }));
  });
}

export function fileOf({ vertices, normals, uvs, faces }: Output, format: Program['format']): Uint8Array {
  const row = (values: number[]) => values.map((value) => Number(value).toFixed(6)).join(' ');
  const listed = faces.map((face) => [face.length, ...face.map(([vertex]) => vertex)].join(' '));
  const lines = {
    off: () => ['OFF', `${vertices.length} ${faces.length} 0`, ...vertices.map(row), ...listed],
    obj: () => [
      ...vertices.map((place) => `v ${row(place)}`),
      ...uvs.map((uv) => `vt ${row(uv)}`),
      ...normals.map((normal) => `vn ${row(normal)}`),
      ...faces.map(
        (face) =>
          `f ${face.map(([v, vt, vn]) => `${v + 1}/${uvs.length ? vt + 1 : ''}/${vn + 1}`).join(' ')}`,
      ),
    ],
    ply: () => [
      `ply\nformat ascii 1.0\nelement vertex ${vertices.length}`,
      ...['x', 'y', 'z', 'nx', 'ny', 'nz'].map((name) => `property float ${name}`),
      `element face ${faces.length}\nproperty list uchar int vertex_indices\nend_header`,
      ...vertices.map((place, i) => row([...place, ...(normals[i] ?? [])])),
      ...listed,
    ],
    stl: () => [
      'solid work',
      ...faces.map(
        (face) =>
          `facet normal 0 0 0\nouter loop\n${face.map(([v]) => `vertex ${row(vertices[v] ?? [])}\n`).join('')}endloop\nendfacet`,
      ),
      'endsolid work',
    ],
  };
  return Buffer.from(`${lines[format]().join('\n')}\n`);
}
