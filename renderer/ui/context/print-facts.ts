// The print check in words, for the Surface tab and for the dialog before an export.
import type { Notice } from '../../../shared/errors';
import type { PrintFault, PrintReport } from '../../../shared/surface/printing/check';
import type { Printer } from '../../../shared/surface/printing/printer';
import { asSentence, counted } from '../../../shared/words';
import { formatNumber } from '../../kit/numbers';

export const PRINT_FIGURES = [
  { key: 'overhang', name: 'Overhang', unit: '°', bound: 'max', limit: 'Steepest overhang allowed' },
  { key: 'thinnest', name: 'Thinnest', unit: 'mm', bound: 'min', limit: 'Thinnest wall allowed' },
  { key: 'base', name: 'On the bed', unit: 'mm²', bound: 'min', limit: 'Least area on the bed' },
  { key: 'density', name: 'Weight', unit: 'g/ml', bound: 'at', limit: 'Density of the material' },
] as const;

export const VASE_MODE = 'A slicer’s vase mode wants a Solid.';

export function figureText({ figures, grams, excused }: PrintReport, key: keyof Printer): string {
  if (key === 'density') return `${formatNumber(grams, 3)} g`;
  const value = formatNumber(figures[key], 3);
  if (key === 'overhang') return `${value}°${excused ? ` ${excused}` : ''}`;
  return `${value} ${key === 'base' ? 'mm²' : 'mm'}`;
}

function faultText(report: PrintReport, fault: Exclude<PrintFault, 'parts'>): string {
  const { figures, islandHeights } = report;
  switch (fault) {
    case 'islands':
      return `${counted(figures.islands, 'place starts', 'places start')} in mid-air, ${figures.islands > 1 ? 'from ' : ''}${formatNumber(islandHeights[0], 3)} mm up.`;
    case 'overhang':
      return `An overhang of ${figureText(report, fault)} is too steep.`;
    case 'thinnest':
      return `At ${figureText(report, fault)}, it is too thin.`;
    case 'base':
      return `Only ${figureText(report, fault)} is on the bed.`;
  }
}

/** Loose parts are among the notices, which name their place. */
export const warningsOf = (report: PrintReport, notices: readonly Notice[]): string[] => [
  ...new Set(notices.map(({ message }) => asSentence(message))),
  ...report.faults.flatMap((fault) => (fault === 'parts' ? [] : faultText(report, fault))),
];
