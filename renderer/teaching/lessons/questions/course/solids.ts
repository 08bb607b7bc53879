// Questions on solids of revolution. Their answers, hints and slips are the formula's own.
import { NEW_DESIGN } from '../../../../../shared/document/document';
import { formulaProfile } from '../../../../../shared/document/kinds/formula/profile';
import { readStatements } from '../../../../../shared/formula/statements';
import { texOfStatements } from '../../../../../shared/formula/write';
import { describeAxis, type Axis } from '../../../../../shared/surface/axis';
import { listed } from '../../../../../shared/words';
import type { Posed } from '../question';
import type { QuestionMaker } from './kit';

function turned(kind: 'integral' | 'value', formulas: readonly string[], axis: Axis): Posed {
  const equations = texOfStatements(readStatements(formulas)).map(({ tex }) => `$${tex}$`);
  return {
    text: `The region between ${listed(equations, 'and')} turns about ${describeAxis(axis).replace(/. = .*/, '$$$&$$')}.`,
    exercise: { kind },
    design: {
      profile: formulaProfile({ formulas, from: '', to: '', letters: {} }),
      surface: { ...NEW_DESIGN.surface, solid: true, axis },
    },
  };
}

export const SET_UP: QuestionMaker = {
  name: 'set-up',
  title: 'Set up the integral',
  make({ whole, oneOf }) {
    const [size, away] = [whole(2, 3), whole(1, 2)];
    const formulas = oneOf([
      [`y = ${size}x`, 'y = x^2'],
      [`y = ${size}x - x^2`, 'y = 0'],
      [`y = ${size + 1}x - x^2`, 'y = x'],
    ]);
    return turned('integral', formulas, { along: oneOf(['x', 'x', 'y'] as const), at: -away });
  },
};

export const VOLUME: QuestionMaker = {
  name: 'volume',
  title: 'Find the volume',
  make({ whole, oneOf }) {
    const size = whole(1, 3);
    const formulas = oneOf([
      ['y = sqrt(x)', 'y = 0', `x = ${size ** 2}`],
      ['y = x^2', 'y = 0', `x = ${Math.min(size, 2)}`],
      [`y = ${size + 1}x - x^2`, 'y = 0'],
    ]);
    return turned('value', formulas, { along: oneOf(['x', 'y'] as const), at: 0 });
  },
};
