import { LABEL_FONT } from '../../../../shared/figure/labels';
import type { Texture } from '../../overlay';

const CELL = { width: 160, height: 120, letters: 78 };

/** Its first row of cells is at the bottom. */
export function pictureOf({ cells, ink }: Texture): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [CELL.width * cells[0].length, CELL.height * cells.length];
  const context = canvas.getContext('2d');
  if (!context) throw new Error('there is no canvas to draw the texture on');
  context.font = `600 ${CELL.letters}px ${LABEL_FONT}`;
  context.textAlign = 'center';
  cells.toReversed().forEach((inRow, row) =>
    inRow.forEach(({ text, colour }, column) => {
      const [x, y] = [column * CELL.width, row * CELL.height];
      context.fillStyle = colour;
      context.fillRect(x, y, CELL.width, CELL.height);
      context.fillStyle = ink;
      context.fillText(text, x + CELL.width / 2, y + CELL.height / 2 + 0.35 * CELL.letters);
    }),
  );
  return canvas;
}
