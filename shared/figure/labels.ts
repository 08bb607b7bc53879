import type { Vec } from '../curve/vector';
import type { LabelMark, Mark, Projection } from './marks';

export const LABEL_FONT = "system-ui, 'Segoe UI', 'DejaVu Sans', sans-serif";

/** x and y are the centre of the text, in CSS pixels. */
export interface PlacedLabel {
  readonly text: string;
  readonly colour: string;
  readonly size: number;
  readonly x: number;
  readonly y: number;
}

interface Box {
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
}

/** Where a label may stand beside its point, best first, as signs of x and y on screen. */
// prettier-ignore
const SIDES: readonly Vec[] = [[1, -1], [-1, -1], [1, 1], [-1, 1], [1, 0], [-1, 0], [0, -1], [0, 1]];

const TICKS = {
  x: { side: [0, -1], gap: 2, size: 10.5 },
  y: { side: [1, 0], gap: 2, size: 10.5 },
  on: { side: [0, 0], gap: 0, size: 14.5 },
  below: { side: [0, 1], gap: 9, size: 12 },
  left: { side: [-1, 0], gap: 5, size: 12 },
};

/** Upper estimates of letters' widths in ems, for the widest font that we name. */
const WIDTHS: readonly [RegExp, number][] = [
  [/[mwMW]/, 1],
  [/[A-Z=−]/, 0.84],
  [/[ .,:il()′₀-₉⁰¹²³⁴-⁹]/, 0.42],
];
const PADDING = 0.2;

/** In ems. */
export const textWidth = (text: string): number =>
  [...text].reduce(
    (sum, letter) => sum + (WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? 0.64),
    PADDING,
  );

/** How far a plot's tick labels reach to the left of its axis, in CSS pixels at an emphasis of 1. */
export function tickLabelWidth(marks: readonly Mark[]): number {
  const { gap, size } = TICKS.left;
  const widths = marks.flatMap((mark) =>
    mark.kind === 'label' && mark.tick === 'left' ? textWidth(mark.text) : [],
  );
  return Math.ceil(Math.max(0, ...widths) * size) + gap + 3;
}

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;

function candidates({ at, text, tick }: LabelMark, size: number, projection: Projection): Box[] {
  const [x, y] = projection.toScreen(at);
  const [halfWidth, halfHeight] = [(textWidth(text) * size) / 2 + 1, size * 0.65];
  const gap = (tick ? TICKS[tick].gap : 7) * projection.emphasis;
  // In the bottom row, a height would be read as one of the x axis's numbers.
  const floor = projection.height - (tick === 'y' ? 3 : 1) * halfHeight;
  const sides = tick ? [TICKS[tick].side] : SIDES;
  return sides
    .map(([sx, sy]) => ({
      x: x + sx * (halfWidth + gap),
      y: y + sy * (halfHeight + gap),
      halfWidth,
      halfHeight,
    }))
    .filter(
      (box) =>
        box.x >= halfWidth && box.y >= halfHeight && box.x <= projection.width - halfWidth && box.y <= floor,
    );
}

/** Thinner lines, such as the grid, do not spoil a label that lies across them. */
const LEAST_OBSTACLE_WIDTH = 1.2;
const MOST_OBSTACLES = 1500;

/** The segments on screen that a label should keep off if it can. A dot is a segment of no length. */
function obstaclesIn(marks: readonly Mark[], projection: Projection): [Vec, Vec][] {
  const segments: [Vec, Vec][] = [];
  for (const mark of marks) {
    if (mark.kind !== 'dots' && (mark.kind !== 'line' || mark.width < LEAST_OBSTACLE_WIDTH)) continue;
    if (segments.length + mark.points.length > MOST_OBSTACLES) continue;
    const points = mark.points.map(projection.toScreen);
    points.forEach((point, i) =>
      segments.push([mark.kind === 'line' ? points[Math.max(i - 1, 0)] : point, point]),
    );
  }
  return segments;
}

/** They meet unless x, y or the segment's normal separates them. */
function meets(box: Box, [a, b]: [Vec, Vec]): boolean {
  const dx = (b[0] - a[0]) / 2;
  const dy = (b[1] - a[1]) / 2;
  const x = a[0] + dx - box.x;
  const y = a[1] + dy - box.y;
  return (
    Math.abs(x) <= box.halfWidth + Math.abs(dx) &&
    Math.abs(y) <= box.halfHeight + Math.abs(dy) &&
    Math.abs(x * dy - y * dx) <= box.halfWidth * Math.abs(dy) + box.halfHeight * Math.abs(dx)
  );
}

/**
 * Gives each label a place beside its point that no other label has, and off the lines if there is one.
 * Earlier labels choose first, and one with no room is left out.
 */
export function placeLabels(marks: readonly Mark[], projection: Projection): PlacedLabel[] {
  const labels = marks.filter((mark) => mark.kind === 'label');
  const reach = 4 * projection.emphasis;
  const named = labels.filter(({ tick }) => !tick);
  const obstacles = named.length > 0 ? obstaclesIn(marks, projection) : [];
  const taken = named.map(({ at }): Box => {
    const [x, y] = projection.toScreen(at);
    return { x, y, halfWidth: reach, halfHeight: reach };
  });
  const isOfPane = ({ tick }: LabelMark): boolean => tick === 'x' || tick === 'y';
  const fixed = labels.filter((mark) => mark.tick && !isOfPane(mark));
  return [...fixed, ...named, ...labels.filter(isOfPane)].flatMap((mark) => {
    const size = (mark.tick ? TICKS[mark.tick].size : 13.5) * projection.emphasis;
    const free = candidates(mark, size, projection).filter(
      (box) => !taken.some((other) => overlap(box, other)),
    );
    const box =
      (mark.tick ? undefined : free.find((box) => !obstacles.some((segment) => meets(box, segment)))) ??
      free[0];
    if (!box) return [];
    taken.push(box);
    return { text: mark.text, colour: mark.colour, size, x: box.x, y: box.y };
  });
}
