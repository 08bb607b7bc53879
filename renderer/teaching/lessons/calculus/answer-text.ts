// An answer as lines of TeX, each of which may break over the lines of a panel.
import type { SizedAnswer } from '../../../../shared/document/kinds/formula/answer';
import type { Question } from '../../../../shared/formula/answer/answer';
import { asSentence } from '../../../../shared/words';
import { texMm } from '../kit/tex';

export const QUESTION_TITLES: Readonly<Record<Question['asks'], string>> = {
  area: 'Area',
  volume: 'Volume of revolution',
  sections: 'Cross-sections’ volume',
  length: 'Arc length',
  surface: 'Surface area',
  centroid: 'Centroid',
};

const sizedLines = ({ sized }: SizedAnswer): string[] =>
  sized?.values.every(Number.isFinite)
    ? [`\\to ${sized.values.map((value) => texMm(value, 5, sized.power)).join(',\\ ')}\\text{ at its size}`]
    : [];

/** Each integral and its value. A centroid's three have their values beside them. */
export function briefLines(answer: SizedAnswer): string[] {
  const { results } = answer;
  const lines = results.flatMap(({ setUp, conclusion }) =>
    results.length > 1 && setUp ? [setUp] : [setUp, conclusion],
  );
  return [...lines.filter(Boolean), ...sizedLines(answer)];
}

export function workedLines(answer: SizedAnswer): string[] {
  const lines = answer.results.flatMap(({ setUp, steps, conclusion }) => [
    setUp,
    ...steps,
    setUp ? conclusion.replace(/^\S+ /, '') : conclusion,
  ]);
  return [...lines.filter(Boolean), ...sizedLines(answer)];
}

export const noteOn = ({ problem, notes }: SizedAnswer): string | undefined =>
  [...(problem ? [asSentence(problem)] : []), ...notes].join(' ') || undefined;
