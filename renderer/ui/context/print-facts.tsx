import type { JSX } from 'preact';
import type { PrintProblems } from '../../../shared/surface/printing';
import { Facts } from '../../kit/controls/layout';
import { formatNumber } from '../../kit/numbers';

export const PRINT_FIGURES = [
  ['overhang', 'Overhang', '°', 'too steep'],
  ['thinnest', 'Thinnest', 'mm', 'too thin'],
  ['base', 'On the bed', 'mm²', 'too small'],
] as const;

export function PrintFacts({ problems: { figures, failed } }: { problems: PrintProblems }): JSX.Element {
  return (
    <Facts
      facts={PRINT_FIGURES.map(([key, name, unit, fault]) => [
        name,
        `${formatNumber(figures[key], 3)}${unit === '°' ? '' : ' '}${unit}${failed.includes(key) ? `, ${fault}` : ''}`,
      ])}
    />
  );
}
