// A template at full size across the pages of a PDF file, which holds only lines and text in a font that every reader has.
import { chainBounds } from '../../curve/bounds';
import { sampleChain } from '../../curve/sample';
import type { Bounds, Chain } from '../../curve/types';
import type { Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { pointsOf } from '../../figure/trace';
import { ascii } from '../common/chunks';
import { fixedDecimal } from '../common/text-writer';
import { besideProfile, type Inside } from './inside';
import { scaleBar, sheetOf, TEXT_HEIGHT, type Label, type Line } from './layout';
import { PAPERS, type Paper } from './paper';

/** In mm: what a printer leaves blank, the strip for the scale bar, and what neighbouring pages share. */
const [MARGIN, FOOTER, OVERLAP] = [10, 14, 14];
const MOST_PAGES = 200;
const POINTS_A_MM = 72 / 25.4;

const numbers = (...values: number[]): string => values.map((value) => fixedDecimal(value, 3)).join(' ');

const stroke = (points: readonly Vec[]): string =>
  `${points.map(([x, y], i) => `${numbers(x, y)} ${i ? 'l' : 'm'}`).join('\n')} S\n`;

function text({ at: [x, y], text: words, anchor, isUpright }: Label): string {
  // Helvetica's letters are about half as wide as they are high.
  const back = anchor === 'middle' ? 0.26 * TEXT_HEIGHT * words.length : 0;
  const matrix = isUpright ? [0, 1, -1, 0, x, y - back] : [1, 0, 0, 1, x - back, y];
  const escaped = words.replace(
    /[^\w ]/g,
    (sign) => `\\${Math.min(sign.charCodeAt(0), 255).toString(8).padStart(3, '0')}`,
  );
  return `BT /F1 ${TEXT_HEIGHT} Tf ${numbers(...matrix)} Tm (${escaped}) Tj ET\n`;
}

const annotations = (guides: readonly Line[], labels: readonly Label[]): string =>
  `0.35 G 0.15 w\n${guides.map(stroke).join('')}${labels.map(text).join('')}`;

interface Tiling {
  readonly paper: Vec;
  /** How much of the sheet one page shows, and how many pages there are, across and down. */
  readonly window: Vec;
  readonly counts: Vec;
}

/** Upright or on its side, whichever takes fewer pages. */
function tilingOf({ min, max }: Bounds, paper: Paper): Tiling {
  const [upright, sideways] = [PAPERS[paper].size, PAPERS[paper].size.toReversed()].map((size): Tiling => {
    const window = [size[0] - 2 * MARGIN, size[1] - 2 * MARGIN - FOOTER];
    const counts = window.map((side, i) =>
      Math.max(1, Math.ceil((max[i] - min[i] - OVERLAP) / (side - OVERLAP))),
    );
    return { paper: size, window, counts };
  });
  const pagesOf = ({ counts }: Tiling): number => counts[0] * counts[1];
  const tiling = pagesOf(sideways) < pagesOf(upright) ? sideways : upright;
  if (pagesOf(tiling) > MOST_PAGES)
    throw new InputError(
      `at full size the template needs ${pagesOf(tiling)} pages, past the limit of ${MOST_PAGES}; export it as SVG`,
    );
  return tiling;
}

/** A dashed line down the middle of each strip that is shared, with a cross near each end. Both pages have it at the same place of the sheet. */
function overlapMarks({ window, counts }: Tiling, place: Vec): string {
  return [0, 1]
    .flatMap((axis) => {
      const [before, after] =
        axis === 0 ? [OVERLAP / 2, window[0] - OVERLAP / 2] : [window[1] - OVERLAP / 2, OVERLAP / 2];
      const middles = [
        ...(place[axis] > 0 ? [before] : []),
        ...(place[axis] < counts[axis] - 1 ? [after] : []),
      ];
      return middles.map((middle) => {
        const at = (along: number, aside = 0): Vec =>
          axis === 0 ? [middle + aside, along] : [along, middle + aside];
        const length = window[1 - axis];
        const crosses = [OVERLAP / 2, length - OVERLAP / 2].map(
          (along) =>
            stroke([at(along - 4, -4), at(along + 4, 4)]) + stroke([at(along - 4, 4), at(along + 4, -4)]),
        );
        return `[2 2] 0 d\n${stroke([at(0), at(length)])}[] 0 d\n${crosses.join('')}`;
      });
    })
    .join('');
}

function pageContent(tiling: Tiling, { min, max }: Bounds, index: number): string {
  const { window, counts } = tiling;
  const [column, row, total] = [index % counts[0], Math.floor(index / counts[0]), counts[0] * counts[1]];
  const corner = [min[0] + column * (window[0] - OVERLAP), max[1] - window[1] - row * (window[1] - OVERLAP)];
  const bar = scaleBar([0, -6]);
  const captions = [
    `Page ${index + 1} of ${total}${total > 1 ? `: row ${row + 1}, column ${column + 1}` : ''}`,
    ...(total > 1 ? ['Cut along a dashed line, and lay it on the same line of the next page.'] : []),
  ].map((words, i): Label => ({ at: [60, -7 - 4 * i], text: words, anchor: 'start' }));
  return [
    `${fixedDecimal(POINTS_A_MM, 8)} 0 0 ${fixedDecimal(POINTS_A_MM, 8)} 0 0 cm 1 0 0 1 ${numbers(MARGIN, MARGIN + FOOTER)} cm`,
    `q 0 0 ${numbers(...window)} re W n 1 0 0 1 ${numbers(-corner[0], -corner[1])} cm /Sheet Do Q`,
    annotations(bar.guides, [...bar.labels, ...captions]) + overlapMarks(tiling, [column, row]),
  ].join('\n');
}

const stream = (dictionary: string, content: string): string =>
  `<< ${dictionary} /Length ${content.length} >>\nstream\n${content}\nendstream`;

/** Objects are numbered from 1, and the first is the catalogue. */
function pdfFile(objects: readonly string[]): Uint8Array {
  let file = '%PDF-1.6\n';
  const entries = objects.map((object, i) => {
    const entry = `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${i + 1} 0 obj\n${object}\nendobj\n`;
    return entry;
  });
  const size = objects.length + 1;
  return ascii(
    `${file}xref\n0 ${size}\n0000000000 65535 f \n${entries.join('')}trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`,
  );
}

/** `chain` stands on its axis. */
export function templatePages(chain: Chain, inside: Inside, paper: Paper): Uint8Array {
  const { bounds, axis, guides, labels } = sheetOf(chain, inside.notes);
  const tiling = tilingOf(bounds, paper);
  const profile = pointsOf(sampleChain(chain, { samples: 2, tolerance: 0.01, spacing: 't' }));
  const drawing = [
    annotations(guides, labels),
    `[6 1.5 1 1.5] 0 d\n${stroke(axis)}[] 0 d 0 G 1 j`,
    ...besideProfile(inside, chainBounds(chain)).map(stroke),
    `0.35 w\n${stroke(profile)}`,
  ].join('\n');
  const font = '/Font << /F1 3 0 R >>';
  const pages = [...Array(tiling.counts[0] * tiling.counts[1]).keys()];
  const mediaBox = numbers(0, 0, ...tiling.paper.map((side) => side * POINTS_A_MM));
  return pdfFile([
    '<< /Type /Catalog /Pages 2 0 R /ViewerPreferences << /PrintScaling /None >> >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((i) => `${5 + 2 * i} 0 R`).join(' ')}] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>',
    stream(
      `/Type /XObject /Subtype /Form /BBox [${numbers(...bounds.min, ...bounds.max)}] /Resources << ${font} >>`,
      drawing,
    ),
    ...pages.flatMap((i) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [${mediaBox}] /Resources << ${font} /XObject << /Sheet 4 0 R >> >> /Contents ${6 + 2 * i} 0 R >>`,
      stream('', pageContent(tiling, bounds, i)),
    ]),
  ]);
}
