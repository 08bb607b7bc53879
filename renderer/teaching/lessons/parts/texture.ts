// A lettered picture, flat and laid over a surface of revolution.
import { distance, type Vec } from '../../../../shared/curve/vector';
import { asGiven, boxOutline, fill, label, line } from '../../../../shared/figure/marks';
import { memoised } from '../../../../shared/memoised';
import type { Palette } from '../../../kit/palette';
import type { Texture } from '../../../panes/overlay';
import { arithmetic } from '../kit/arithmetic';
import { colourOf, pointMarker } from '../kit/drawing';
import { faded } from '../kit/figure';
import { gridMesh, mapGrid } from '../kit/grid-mesh';
import { axesMarks, boardOf } from '../kit/plots';
import { nearestSlider } from '../kit/slider';
import { aligned, texNumber } from '../kit/tex';
import type { BoardPlot, Slide, SlideContext } from '../types';
import { coarseSurface } from './coarse-surface';

const COLUMNS = 'ABCDEFGH';
const ROWS = 5;
/** The seam faces the eye, so that the last letters are seen beside the first. */
const SEAM_ANGLE = 1.45;

/** Named as on a chessboard, so that a mirrored or a turned copy cannot pass for it. */
const textureIn = memoised((palette: Palette): Texture => ({
  ink: palette.ink,
  cells: Array.from({ length: ROWS }, (_, row) =>
    [...COLUMNS].map((letter, column) => ({
      text: `${letter}${row + 1}`,
      colour: faded(colourOf(palette, column < 4 ? 0 : 2), (row + column) % 2 ? 0.62 : 0.3, palette),
    })),
  ),
}));

function texturePlot(palette: Palette, place: Vec): Omit<BoardPlot, 'tAt'> {
  const { cells, ink } = textureIn(palette);
  const at = (column: number, row: number): Vec => [column / COLUMNS.length, row / ROWS];
  const squares = cells.flatMap((inRow, row) =>
    inRow.flatMap(({ text, colour }, column) => [
      fill(boxOutline({ min: at(column, row), max: at(column + 1, row + 1) }), colour, 1),
      asGiven(label(at(column + 0.5, row + 0.5), text, ink, 'on')),
    ]),
  );
  const bounds = { min: [0, 0], max: [1, 1] };
  const seams = [0, COLUMNS.length].map((column) =>
    line([at(column, 0), at(column, ROWS)], palette.series[1], 3),
  );
  return {
    title: 'The texture: u across, v up',
    bounds,
    marks: [...axesMarks(bounds, palette), ...squares, ...seams, ...pointMarker(place, palette)],
  };
}

export function textureSlide(now: SlideContext): Slide {
  const { chain, palette, t } = now;
  const [rows, steps, column] = [32, 24, 21];
  const { points, exactNormals } = coarseSurface(chain, rows, steps, SEAM_ANGLE);
  const lengths = [0];
  points[0].slice(1).forEach((point, i) => lengths.push(lengths[i] + distance(point, points[0][i])));
  const byLength = now.choice('spacing') === 'length' && lengths[rows] > 0;
  const isShared = now.shows('shared');
  const vs = lengths.map((length, i) => (byLength ? length / lengths[rows] : i / rows));
  const uvs = mapGrid(points, (_, i, j) => [1 - (isShared ? j % steps : j) / steps, vs[i]]);
  const slider = nearestSlider('sample i', t, rows);
  const row = slider.value;
  const [u, v] = uvs[column][row];
  const seam = points[0].slice(1).map((point, i) => ({
    point,
    normal: exactNormals[0][i],
    marks: [line([points[0][i], point], palette.series[1], 3)],
  }));
  const vertex = points[column][row];
  const { factor, result } = arithmetic((shown) => shown(lengths[row]) / shown(lengths[rows]));
  const nearestRow = (to: number): number =>
    vs.reduce((best, each, i) => (Math.abs(each - to) < Math.abs(vs[best] - to) ? i : best), 0);
  return {
    marks: [],
    slider,
    formulas: [
      aligned(
        `u &= 1 - j/d = 1 - ${column}/${steps} = ${texNumber(u)}`,
        byLength
          ? `v &= s_i/s_n = ${factor(lengths[row])}/${factor(lengths[rows])} = ${result}`
          : `v &= i/n = ${row}/${rows} = ${texNumber(v)}`,
      ),
    ],
    note: isShared
      ? 'The last faces now run from u near 0 back to 1.'
      : 'j runs left, so u = j/d would mirror the letters.',
    board: boardOf({ ...texturePlot(palette, [u, v]), tAt: ([, to]) => slider.tAt(nearestRow(to)) }),
    surface: {
      meshes: [
        {
          mesh: gridMesh({ points, normals: exactNormals, uvs }),
          litAt: 'pixels',
          isSoftlyLit: true,
          texture: textureIn(palette),
        },
      ],
      facingMarks: [
        ...seam,
        { point: vertex, normal: exactNormals[column][row], marks: pointMarker(vertex, palette) },
      ],
    },
  };
}
