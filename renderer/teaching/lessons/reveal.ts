// A slide with its working held back. What is not known to be harmless is left out, so a new part of a slide starts hidden.
import type { Mark } from '../../../shared/figure/marks';
import type { SurfaceOverlay } from '../../panes/overlay';
import type { Board, Slide } from './types';

const HIDDEN = '?';

/** A label with a number in it is a result, unless it is a scale's or is part of the question. */
const isHarmless = (mark: Mark): boolean =>
  mark.role
    ? mark.role === 'given'
    : mark.kind !== 'label' || !/\d/.test(mark.text) || (mark.tick !== undefined && mark.tick !== 'on');

const harmless = (marks: readonly Mark[] = []): Mark[] => marks.filter(isHarmless);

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

/** How many presses bring out all of it: one for each line, and the rest comes with the last. */
export function pressesFor(slide: Slide): number {
  const lines = slide.formulas.length + (slide.working?.length ?? 0);
  const hasMore = slide.board ?? slide.summary ?? slide.note ?? slide.marks.find((mark) => !isHarmless(mark));
  return lines || Number(hasMore !== undefined);
}

export function revealed(slide: Slide, presses: number): Slide {
  if (presses >= pressesFor(slide)) return slide;
  const { title, text, stage, handles, drawsCurve, hidesAxis, keepInSight, slider } = slide;
  return {
    ...{ title, text, stage, handles, drawsCurve, hidesAxis, keepInSight, slider },
    marks: harmless(slide.marks),
    overPoints: harmless(slide.overPoints),
    surface: slide.surface && surfaceWithoutResults(slide.surface),
    board: slide.board && boardWithoutResults(slide.board),
    formulas: slide.formulas.slice(0, Math.max(0, presses)),
    working: slide.working?.slice(0, Math.max(0, presses - slide.formulas.length)),
  };
}
