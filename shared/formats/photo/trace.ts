// From a silhouette to its axis and its profile.
import { fitChain } from '../../curve/fit-chain';
import type { Chain } from '../../curve/types';
import { distance, lerp, scale, type Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { median, silhouetteOf, type Pixels } from './silhouette';

export interface Traced {
  /** The ends of the axis, as fractions of the picture's width from its top left corner. */
  readonly foot: Vec;
  readonly top: Vec;
  /** The profile of an object of height 1. */
  readonly chain: Chain;
}

/** In degrees. */
const TILT = { most: 15, step: 0.1 };
/** As fractions of the height: how closely the chain follows, and how far the two sides may differ. */
const [TOLERANCE, MISMATCH] = [0.0035, 0.012];
/** A shadow or a handle may spoil this share of the height. */
const MOST_SPOILT = 0.4;
/** In pixels. Rows are a little over one high, so that a tilted one always has both sides. */
const ROW = 1.5;

interface Row {
  readonly height: number;
  left: number;
  right: number;
}

/** From the bottom up, with the picture turned by `tilt` radians. */
function rowsOf(edge: readonly (readonly [number, number])[], tilt: number): Row[] {
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  const rows = new Map<number, Row>();
  for (const [x, y] of edge) {
    const [across, index] = [x * cos + y * sin, Math.round((x * sin - y * cos) / ROW)];
    const row = rows.get(index) ?? { height: index * ROW, left: across, right: across };
    [row.left, row.right] = [Math.min(row.left, across), Math.max(row.right, across)];
    rows.set(index, row);
  }
  return [...rows.values()].sort((a, b) => a.height - b.height);
}

/** The tilt at which most rows have their middles on one line. */
function uprightOf(edge: readonly (readonly [number, number])[]): {
  tilt: number;
  rows: Row[];
  axis: number;
} {
  const tried = Array.from({ length: 1 + (2 * TILT.most) / TILT.step }, (_, i) => {
    const tilt = ((i * TILT.step - TILT.most) * Math.PI) / 180;
    const rows = rowsOf(edge, tilt);
    const middles = rows.map(({ left, right }) => (left + right) / 2);
    const axis = median(middles);
    const scatter =
      middles.reduce((sum, middle) => sum + Math.min(Math.abs(middle - axis), 3), 0) / rows.length;
    // A ball is as good at every tilt, and then has none.
    return { tilt, rows, axis, cost: scatter + Math.abs(tilt) / 2 };
  });
  return tried.reduce((best, each) => (each.cost < best.cost ? each : best));
}

/** Throws, with the reason, unless it is sure of an object that is alike on both sides of an axis. */
export function traceOutline(pixels: Pixels): Traced {
  const { tilt, rows: all, axis } = uprightOf(silhouetteOf(pixels));
  const rows = all.filter(({ left, right }) => left <= axis + ROW && right >= axis - ROW);
  const [low, high] = [rows[0].height, rows[rows.length - 1].height];
  const height = high - low;
  const reach = Math.max(MISMATCH * height, 3);
  const spoilt = all.filter(({ left, right }) => Math.abs(left + right - 2 * axis) > reach).length;
  if (height < 40) throw new InputError('the object is too small in the picture');
  if (spoilt > MOST_SPOILT * all.length) throw new InputError('the object’s two sides are not alike');
  // Whatever spoils a side only adds to it, so there the nearer side is right.
  const radii = rows.map(({ left, right }) =>
    Math.max(
      0,
      Math.abs(left + right - 2 * axis) > reach / 3
        ? Math.min(axis - left, right - axis)
        : (right - left) / 2,
    ),
  );
  // The first and the last row may hold only a part of a flat end, so their neighbours stand in for them.
  const inner = radii.slice(1, -1);
  const corners = inner.map((radius, i): Vec => {
    if (i > 0 && i < inner.length - 1) return [median(inner.slice(i - 1, i + 2)), rows[i + 1].height - low];
    return [radius < 2 * TOLERANCE * height ? 0 : radius, i ? height : 0];
  });
  // A ledge lies between two rows, and needs points along it to hold the chain down.
  const points = corners.flatMap((to, i) => {
    const from = corners[Math.max(i - 1, 0)];
    const count = Math.max(1, Math.floor(distance(from, to) / ROW));
    return Array.from({ length: count }, (_, k) => scale(lerp(from, to, (k + 1) / count), 1 / height));
  });
  const inPicture = (up: number): Vec =>
    [axis * Math.cos(tilt) + up * Math.sin(tilt), axis * Math.sin(tilt) - up * Math.cos(tilt)].map(
      (value) => value / pixels.width,
    );
  return {
    foot: inPicture(low),
    top: inPicture(high),
    chain: fitChain(points, Math.max(TOLERANCE, 1.2 / height)).chain,
  };
}
