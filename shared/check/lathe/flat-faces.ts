// Caps, and the cut ends of a part turn, may be split into faces in any way. They are proved by their boundary: faces in
// a plane, each taken anticlockwise, cover a region exactly once if their sides cancel to its outline.
import { cross2, subtract, type Vec } from '../../curve/vector';
import type { CheckedMesh } from '../checked-mesh';
import { Clusters } from '../clusters';
import { offsetsAcross } from './axis';
import { WHOLE_CELL, type Band, type Cover } from './cover';
import { OFF_GRID, type LatheGrid } from './grid';

interface Plane {
  readonly placeOf: (vertex: number) => Vec;
  /** The same for all copies of a vertex. */
  readonly nameOf: (vertex: number) => number;
}

interface FlatRegion {
  /** 1 for each face that runs anticlockwise, and -1 for each other. */
  readonly windings: number[];
  /** The sides that do not cancel, by name. */
  readonly outline: [from: number, to: number][];
}

/** Undefined if a face folds over itself, or a side of the outline is there twice. */
function flatRegionOf(
  checked: CheckedMesh,
  faces: readonly number[],
  { placeOf, nameOf }: Plane,
): FlatRegion | undefined {
  const thin = checked.resolution * checked.size;
  const fans = faces.map((face) => {
    const [apex, ...rest] = checked.cornersOf(face).map(placeOf);
    return rest.slice(1).map((place, i) => cross2(subtract(rest[i], apex), subtract(place, apex)));
  });
  const areas = fans.map((fan) => fan.reduce((sum, area) => sum + area, 0));
  // A sliver's own winding is lost in the rounding, so it is taken to be that of the rest.
  const usual = Math.sign(areas.reduce((sum, area) => sum + area, 0)) || 1;
  const windings = areas.map((area) => (Math.abs(area) > thin ? Math.sign(area) : usual));
  if (faces.length > 1 && fans.some((fan, i) => fan.some((area) => area * windings[i] < -thin)))
    return undefined;

  const sides = new Map<string, number>();
  faces.forEach((face, i) =>
    checked
      .cornersOf(face)
      .map(nameOf)
      .forEach((from, k, names) => {
        const to = names[(k + 1) % names.length];
        const key = `${Math.min(from, to)} ${Math.max(from, to)}`;
        sides.set(key, (sides.get(key) ?? 0) + windings[i] * Math.sign(to - from));
      }),
  );
  const left = [...sides].filter(([, times]) => times !== 0);
  if (left.some(([, times]) => Math.abs(times) > 1)) return undefined;
  const outline = left.map(([key, times]): [number, number] => {
    const [low, high] = key.split(' ').map(Number);
    return times > 0 ? [low, high] : [high, low];
  });
  return { windings, outline };
}

/** The rows that make up an outline, from the outside in. Undefined unless they are whole, and run each way in turn. */
function rimsOf(
  { outline }: FlatRegion,
  { rows, angles: { length: around } }: LatheGrid,
): number[] | undefined {
  const turns = new Map<number, number>();
  for (const [from, to] of outline) {
    const row = Math.floor(from / around);
    const by = (to - from + around) % around;
    if (from < 0 || Math.floor(to / around) !== row || (by !== 1 && by !== around - 1)) return undefined;
    turns.set(row, (turns.get(row) ?? 0) + (by === 1 ? 1 : -1));
  }
  const rims = [...turns.keys()].sort((a, b) => Math.abs(rows[b].radius) - Math.abs(rows[a].radius));
  return rims.length && rims.every((row, i) => turns.get(row) === (i % 2 ? -around : around))
    ? rims
    : undefined;
}

/** Makes a band of each level disc or ring that is covered exactly once. Other level faces become strays. */
export function proveCaps(checked: CheckedMesh, grid: LatheGrid, cover: Cover): void {
  if (!cover.level.length) return;
  const { rows, rowOf, columnOf } = grid;
  const around = grid.angles.length;
  const [levels, inner] = [new Clusters(2 * checked.tolerance), new Clusters(checked.resolution)];
  const levelOf = (row: number): number => levels.numberOf([rows[row].height]);
  const [xs, ys] = offsetsAcross(checked, grid.axis);
  const plane: Plane = {
    placeOf: (vertex) => [xs[vertex], ys[vertex]],
    nameOf: (vertex) =>
      columnOf[vertex] === OFF_GRID
        ? -1 - inner.numberOf(checked.at(vertex))
        : rowOf[vertex] * around + Math.max(0, columnOf[vertex]),
  };
  const groups = new Map<number, { loose: number[]; bands: Band[] }>();
  for (const face of cover.level.splice(0)) {
    const level = levelOf(rowOf[checked.cornersOf(face)[0]]);
    if (!groups.get(level)?.loose.push(face)) groups.set(level, { loose: [face], bands: [] });
  }
  // Some of a cap's faces may happen to fit cells.
  for (const band of cover.bands)
    if (band.once.some((quarters) => quarters !== WHOLE_CELL) && levelOf(band.from) === levelOf(band.to))
      groups.get(levelOf(band.from))?.bands.push(band);

  for (const { loose, bands } of groups.values()) {
    const faces = [...loose, ...bands.flatMap((band) => band.faces)];
    const region = flatRegionOf(checked, faces, plane);
    const rims = region && rimsOf(region, grid);
    if (!rims) {
      for (const face of loose) cover.strays.push(face);
      continue;
    }
    if (rims.length % 2)
      rims.push(rows.push({ ...rows[rims[0]], radius: 0, isPole: true, members: new Uint32Array() }) - 1);
    const caps = Array.from({ length: rims.length / 2 }, (_, i): Band => {
      const [once, twice] = [new Uint8Array(around).fill(WHOLE_CELL), new Uint8Array(around)];
      return { from: rims[2 * i], to: rims[2 * i + 1], shift: 0, once, twice, faces: [] };
    });
    faces.forEach((face, i) => {
      const radius = Math.max(
        ...checked
          .cornersOf(face)
          .slice(0, 3)
          .map((vertex) => Math.abs(rows[rowOf[vertex]].radius)),
      );
      (caps.find(({ to }) => Math.abs(rows[to].radius) <= radius) ?? caps[0]).faces.push(face);
      // On the way in to the axis, the right is up.
      cover.sideOf[face] = region.windings[i];
    });
    cover.bands = [...cover.bands.filter((band) => !bands.includes(band)), ...caps];
  }
}

/**
 * The faces that close a part turn, if they fill its section at both ends. Each gets the side 1 if it looks out of the turn.
 * Any other face in one column becomes a stray.
 */
export function proveCuts(checked: CheckedMesh, grid: LatheGrid, cover: Cover, gap?: number): number[] {
  const { rows, rowOf, columnOf } = grid;
  const inColumn = cover.inColumn.splice(0);
  if (!inColumn.length) return [];
  const plane: Plane = {
    placeOf: (vertex) => [rows[rowOf[vertex]].radius, rows[rowOf[vertex]].height],
    nameOf: (vertex) => rowOf[vertex],
  };
  const keysOf = (pairs: number[][]): string =>
    pairs
      .filter(([from, to]) => !(rows[from].isPole && rows[to].isPole))
      .map((pair) => pair.sort((a, b) => a - b).join())
      .sort()
      .join(' ');
  const section = keysOf(cover.bands.map(({ from, to }) => [from, to]));
  const ends = gap === undefined || !cover.bands.length ? [] : [(gap + 1) % grid.angles.length, gap];
  const cuts = ends.flatMap((column, end) => {
    const faces = inColumn.filter((face) =>
      checked.cornersOf(face).some((vertex) => columnOf[vertex] === column),
    );
    const region = flatRegionOf(checked, faces, plane);
    if (!region || keysOf(region.outline) !== section) return [];
    const side =
      Math.sign(rows[cover.bands[0].from].radius + rows[cover.bands[0].to].radius) * (end ? -1 : 1);
    faces.forEach((face, i) => (cover.sideOf[face] = side * region.windings[i]));
    return [faces];
  });
  const proved = new Set(cuts.length === 2 ? cuts.flat() : []);
  for (const face of inColumn) if (!proved.has(face)) cover.strays.push(face);
  return [...proved];
}
