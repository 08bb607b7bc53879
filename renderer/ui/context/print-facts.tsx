import type { JSX } from 'preact';
import type { Trouble } from '../../../shared/surface/printing';
import { Facts } from '../../kit/controls/layout';
import { figure } from '../../kit/numbers';

export const PRINT_FIGURES = [
  ['overhang', 'Overhang', '°', 'too steep'],
  ['thinnest', 'Thinnest', 'mm', 'too thin'],
  ['base', 'On the bed', 'mm²', 'too small'],
] as const;

export function PrintFacts({ trouble: { figures, failed } }: { trouble: Trouble }): JSX.Element {
  return (
    <Facts
      facts={PRINT_FIGURES.map(([key, name, unit, fault]) => [
        name,
        `${figure(figures[key], 3)}${unit === '°' ? '' : ' '}${unit}${failed.includes(key) ? `, ${fault}` : ''}`,
      ])}
    />
  );
}
