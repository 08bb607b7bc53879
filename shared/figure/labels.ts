import type { Vec } from '../curve/vector';
import type { Label, Mark, Projection } from './marks';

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

/** An upper estimate of the text's width in ems, for the widest font that we name. */
function textWidth(text: string): number {
  return [...text].reduce(
    (sum, letter) => sum + (/[mwMW—]/.test(letter) ? 1 : /[ .,:il()₀-₉]/.test(letter) ? 0.42 : 0.67),
    0,
  );
}

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;

function candidates({ at, text, tick }: Label, size: number, projection: Projection): Box[] {
  const [x, y] = projection.toScreen(at);
  const [halfWidth, halfHeight] = [(textWidth(text) * size) / 2 + 1, size * 0.65];
  const gap = (tick ? 2 : 6) * projection.emphasis;
  const sides = tick ? [tick === 'x' ? [0, -1] : [1, 0]] : SIDES;
  return sides
    .map(([sx, sy]) => ({
      x: x + sx * (halfWidth + gap),
      y: y + sy * (halfHeight + gap),
      halfWidth,
      halfHeight,
    }))
    .filter(
      (box) =>
        box.x >= halfWidth &&
        box.y >= halfHeight &&
        box.x <= projection.width - halfWidth &&
        box.y <= projection.height - halfHeight,
    );
}

/** Gives each label a free place beside its point. Earlier labels choose first; one with no room is left out. */
export function placeLabels(marks: readonly Mark[], projection: Projection): PlacedLabel[] {
  const labels = marks.filter((mark) => mark.kind === 'label');
  const reach = 4 * projection.emphasis;
  const named = labels.filter(({ tick }) => !tick);
  const taken = named.map(({ at }): Box => {
    const [x, y] = projection.toScreen(at);
    return { x, y, halfWidth: reach, halfHeight: reach };
  });
  return [...named, ...labels.filter(({ tick }) => tick)].flatMap((mark) => {
    const size = (mark.tick ? 10.5 : 13) * projection.emphasis;
    const box = candidates(mark, size, projection).find((box) => !taken.some((other) => overlap(box, other)));
    if (!box) return [];
    taken.push(box);
    return { text: mark.text, colour: mark.colour, size, x: box.x, y: box.y };
  });
}
