// A slide with its working held back. What is not known to be harmless is left out, so a new part of a slide starts hidden.
import type { Mark } from '../../../shared/figure/marks';
import type { SurfaceOverlay } from '../../panes/overlay';
import { aligned } from './kit/tex';
import type { Board, Slide } from './types';

const HIDDEN = '?';

/** A label with a number in it is a result, unless it is a scale's or is part of the question. */
const isHarmless = (mark: Mark): boolean =>
  mark.role
    ? mark.role === 'given'
    : mark.kind !== 'label' || !/\d/.test(mark.text) || (mark.tick !== undefined && mark.tick !== 'on');

export const harmless = (marks: readonly Mark[] = []): Mark[] => marks.filter(isHarmless);

const surfaceWithoutResults = (surface: NonNullable<Slide['surface']>): SurfaceOverlay => ({
  ...surface,
  marks: harmless(surface.marks),
  marksBehind: surface.marksBehind && harmless(surface.marksBehind),
  facingMarks: surface.facingMarks?.map((facing) => ({ ...facing, marks: harmless(facing.marks) })),
});

function boardWithoutResults(board: Board): Board | undefined {
  if (board.kind === 'plots')
    return {
      ...board,
      plots: board.plots.map((plot) => ({
        ...plot,
        title: plot.title.replace(/(?<![A-Za-z])[−-]?\d[\d.,]*(?<![.,])/g, HIDDEN),
        marks: harmless(plot.marks),
      })),
    };
  if (board.kind === 'table')
    return { ...board, rows: board.rows.map((row, i) => row.map((cell, k) => (i && k ? HIDDEN : cell))) };
  if (board.kind === 'code') return { ...board, code: { ...board.code, values: {} } };
  if (board.kind !== 'triangle') return undefined;
  // The control points are given.
  const columns = board.columns.map((column) =>
    column.heading === 'Level 0' ? column : { ...column, cells: column.cells.map(() => HIDDEN) },
  );
  return { ...board, columns };
}

/** The rows of a formula that is set as several, without those of a matrix within it. */
function rowsOf(tex: string): string[] {
  const body = /^\\begin\{aligned\}(.*)\\end\{aligned\}$/s.exec(tex)?.[1];
  if (body === undefined) return [tex];
  const isWhole = (row: string): boolean => row.split('\\begin').length === row.split('\\end').length;
  return body
    .split('\\\\')
    .reduce<string[]>(
      (rows, part) =>
        isWhole(rows.at(-1) ?? '') ? [...rows, part] : rows.with(-1, `${rows.at(-1)}\\\\${part}`),
      [],
    );
}

const rowCount = (formulas: readonly string[]): number => formulas.flatMap(rowsOf).length;

const firstRows = (formulas: readonly string[], count: number): string[] =>
  formulas.flatMap((tex, i) => {
    const [rows, left] = [rowsOf(tex), count - rowCount(formulas.slice(0, i))];
    return left <= 0 ? [] : left >= rows.length ? tex : aligned(...rows.slice(0, left));
  });

/** How many presses bring out all of it: one for each line, and the rest comes with the last. */
export function pressesFor(slide: Slide): number {
  const lines = rowCount(slide.formulas) + (slide.working?.length ?? 0);
  const hasMore = slide.board ?? slide.summary ?? slide.note ?? slide.marks.find((mark) => !isHarmless(mark));
  return lines || Number(hasMore !== undefined);
}

export function revealed(slide: Slide, presses: number): Slide {
  if (presses >= pressesFor(slide)) return slide;
  const { title, text, stage, handles, drawsCurve, hidesAxis, keepInSight, slider } = slide;
  const isOut = (mark: Mark): boolean => isHarmless(mark) || (presses > 0 && mark.role === 'working');
  return {
    ...{ title, text, stage, handles, drawsCurve, hidesAxis, keepInSight, slider },
    marks: slide.marks.filter(isOut),
    overPoints: harmless(slide.overPoints),
    surface: slide.surface && surfaceWithoutResults(slide.surface),
    board: slide.board && boardWithoutResults(slide.board),
    formulas: firstRows(slide.formulas, presses),
    working: slide.working?.slice(0, Math.max(0, presses - rowCount(slide.formulas))),
  };
}
