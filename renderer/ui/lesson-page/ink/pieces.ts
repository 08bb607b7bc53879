// Cuts a stroke on the window into a piece for each picture, and for the words, that it crosses.
import { screenPoint, type ScreenPoint } from '../../../../shared/curve/spaces';
import { subtract, type Vec } from '../../../../shared/curve/vector';
import type { Studio } from '../../../commands/studio';
import type { InkPiece, PictureName } from '../../../teaching/lecture/ink';
import { PLOT_VIEWS } from '../plots';
import { pinnedToWords } from './words';

interface PictureOnScreen {
  readonly name: PictureName;
  readonly box: DOMRect;
  readonly placeUnder: (screen: ScreenPoint) => Vec;
}

function picturesIn(app: Element, studio: Studio): PictureOnScreen[] {
  const panes = (['profile', 'surface'] as const).flatMap((name) => {
    const box = app.querySelector(`#${name}-pane`)?.getBoundingClientRect();
    return box ? { name, box, placeUnder: studio[name].placeUnder } : [];
  });
  const plots = [...app.querySelectorAll('.plot')].flatMap((plot, i): PictureOnScreen[] => {
    const view = PLOT_VIEWS.get(plot);
    return view ? [{ name: `plot ${i}`, box: plot.getBoundingClientRect(), placeUnder: view.toWorld }] : [];
  });
  return [...panes, ...plots];
}

const holds = ({ left, right, top, bottom }: DOMRect, [x, y]: Vec): boolean =>
  left < right && x >= left - 1 && x <= right && y >= top && y <= bottom;

/** `stroke` is in the window's pixels. */
export function piecesOf(stroke: readonly Vec[], app: Element, studio: Studio): InkPiece[] {
  const pictures = picturesIn(app, studio);
  const [board, panel] = ['#board-pane', '.tab-content'].map((query) =>
    app.querySelector(query)?.getBoundingClientRect(),
  );
  const runs: { on: PictureOnScreen | 'words'; points: Vec[] }[] = [];
  for (const point of stroke) {
    const run = runs.at(-1);
    const under = pictures.find(({ box }) => holds(box, point));
    const on =
      under ?? ([board, panel].some((box) => box && holds(box, point)) ? 'words' : (run?.on ?? 'words'));
    // Each piece runs on into the next, so that no gap shows between them.
    if (run?.on !== on) runs.push({ on, points: run ? run.points.slice(-1).concat([point]) : [point] });
    run?.points.push(point);
  }
  return runs.flatMap(({ on, points }): InkPiece | [] => {
    const isInPanel = !board || !points.some((point) => holds(board, point));
    if (on === 'words')
      return pinnedToWords(app, points, isInPanel, studio.lecture.ink.pieces.value.at(-1)) ?? [];
    const { left, top, width, height } = on.box;
    const places = points.map((point) => on.placeUnder(screenPoint(subtract(point, [left, top]))));
    return { picture: on.name, points: places, size: { width, height } };
  });
}
