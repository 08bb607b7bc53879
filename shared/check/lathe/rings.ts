// Sorts a mesh's vertices into rings round an axis, whatever their order.
import type { CheckedMesh } from '../checked-mesh';
import { Clusters } from '../clusters';
import type { Cylindrical } from './axis';

export interface Ring {
  readonly radius: number;
  readonly height: number;
  /** How far apart its vertices' radii or heights are. */
  readonly spread: number;
  /** In the file's order. */
  readonly members: Uint32Array;
}

/** The least and greatest radius, and then height, of some vertices that are very near one ring. */
type RingExtent = [number, number, number, number];

/** Splits boxes wherever a gap runs between them, by height and by radius in turn, until none does. */
function connectedGroups(boxes: readonly RingExtent[], gap: number): number[][] {
  const done: number[][] = [];
  const waiting = [{ group: [...boxes.keys()], side: 2, wasWhole: false }];
  for (let next; (next = waiting.pop());) {
    const { group, side, wasWhole } = next;
    const runs: number[][] = [];
    let reach = -Infinity;
    for (const box of group.sort((a, b) => boxes[a][side] - boxes[b][side])) {
      if (boxes[box][side] > reach + gap) runs.push([]);
      runs[runs.length - 1].push(box);
      reach = Math.max(reach, boxes[box][side + 1]);
    }
    for (const run of runs)
      if (run.length === 1 || (wasWhole && runs.length === 1)) done.push(run);
      else waiting.push({ group: run, side: 2 - side, wasWhole: true });
  }
  return done;
}

/**
 * Rings too near to be told apart are taken as one, so that none is ever split in two. They come in the order of their
 * first vertices.
 */
export function ringsOf({ vertices, resolution }: CheckedMesh, { radii, heights }: Cylindrical): Ring[] {
  const clusters = new Clusters(resolution);
  const boxes: RingExtent[] = [];
  const boxOf = new Uint32Array(vertices);
  const isIn = (box: number, vertex: number): boolean =>
    box < boxes.length &&
    Math.abs(clusters.places[box][0] - radii[vertex]) + Math.abs(clusters.places[box][1] - heights[vertex]) <=
      resolution;
  for (let vertex = 0, last = 0; vertex < vertices; vertex++) {
    const radius = radii[vertex];
    const height = heights[vertex];
    // Most files go round a ring or along a profile, so a search is seldom needed.
    if (!isIn(last, vertex)) last = isIn(last + 1, vertex) ? last + 1 : clusters.numberOf([radius, height]);
    const box = (boxes[last] ??= [radius, radius, height, height]);
    box[0] = Math.min(box[0], radius);
    box[1] = Math.max(box[1], radius);
    box[2] = Math.min(box[2], height);
    box[3] = Math.max(box[3], height);
    boxOf[vertex] = last;
  }

  const groups = connectedGroups(boxes, resolution)
    .map((group) => group.sort((a, b) => a - b))
    .sort((a, b) => a[0] - b[0]);
  const groupOf = new Uint32Array(boxes.length);
  groups.forEach((group, ring) => group.forEach((box) => (groupOf[box] = ring)));
  // A counting sort, which moves each start on to the end of its ring.
  const [ends, sorted] = [new Uint32Array(groups.length + 1), new Uint32Array(vertices)];
  for (let vertex = 0; vertex < vertices; vertex++) ends[groupOf[boxOf[vertex]] + 1]++;
  for (let ring = 1; ring < ends.length; ring++) ends[ring] += ends[ring - 1];
  for (let vertex = 0; vertex < vertices; vertex++) sorted[ends[groupOf[boxOf[vertex]]]++] = vertex;

  return groups.map((group, ring) => {
    const [inner, outer, low, high] = [0, 1, 2, 3].map((side) =>
      group.reduce(
        (most, box) => (side % 2 ? Math.max : Math.min)(most, boxes[box][side]),
        boxes[group[0]][side],
      ),
    );
    return {
      radius: (inner + outer) / 2,
      height: (low + high) / 2,
      spread: Math.max(outer - inner, high - low),
      members: sorted.subarray(ring ? ends[ring - 1] : 0, ends[ring]),
    };
  });
}
