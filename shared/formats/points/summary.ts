// The rows that a spreadsheet adds under a table, which are no points.
import type { Row } from './rows';

const TOTAL =
  /^(?:(?:grand |sub-? ?)?total[esi]?|totaal|sums?|summ[ae]|somm[ae]|suma|soma|gesamt(?:summe)?|razem|итого|всего|合[计計]|总计|[Σ∑]|average|avg|mean|mittelwert|moyenne|promedio)[.:]?$/i;
/** These could also name a point, so they count only under a total. */
const STATISTIC = /^(?:min(?:imum)?|max(?:imum)?|median|count|range|st(?:d|dev)?|sd)[.:]?$/i;

const isLabelled = ({ cells }: Row, label: RegExp): boolean =>
  cells.some(({ text, name, value }) => label.test(value === undefined ? text : (name ?? '')));

/** A label that the first row has too is only a column's. */
export const isSummary = (row: Row, first: Row, isUnderTotal: boolean): boolean =>
  (isLabelled(row, TOTAL) && !isLabelled(first, TOTAL)) || (isUnderTotal && isLabelled(row, STATISTIC));

/** Whether the last row holds the sums of two columns or more. In a short table that may well be chance. */
export function endsInItsSums(columns: readonly (readonly number[])[]): boolean {
  const isSummed = (values: readonly number[]): boolean => {
    const [above, last] = [values.slice(0, -1), values[values.length - 1]];
    const sum = above.reduce((total, value) => total + value, 0);
    return last !== 0 && above.filter(Boolean).length > 2 && Math.abs(sum - last) <= 1e-6 * Math.abs(last);
  };
  return columns.filter(isSummed).length > 1;
}
