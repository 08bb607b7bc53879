import { InputError } from '../../errors';
import { DECIMAL } from '../common/numbers';
import { quote } from '../common/text';

/** What each command takes: x and y coordinates, other numbers, and flags, which need no space after them. */
const ARGUMENTS: Record<string, string | undefined> = {
  M: 'xy',
  L: 'xy',
  H: 'x',
  V: 'y',
  Q: 'xyxy',
  T: 'xy',
  C: 'xyxyxy',
  S: 'xyxy',
  A: 'nnnffxy',
  Z: '',
};

const GAP = /[\s,]*/y;
const NUMBER = new RegExp(DECIMAL, 'y');
const FLAG = /[01]/y;

export interface PathCommand {
  /** In upper case. */
  readonly letter: string;
  /** Absolute, whichever case the letter had. */
  readonly values: number[];
  /** Where the pen is before and after it. */
  readonly from: readonly number[];
  readonly to: readonly number[];
}

/** Reads a `d` attribute one command at a time, so that a limit can stop a huge one early. */
export function* pathCommands(data: string): Generator<PathCommand> {
  let at = 0;
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = at;
    if (!pattern.test(data)) {
      const rest = data.slice(at, at + 20);
      throw new InputError(
        `the path data ${rest ? `cannot be read from ${quote(rest)}` : 'ends in the middle of a command'}`,
      );
    }
    return data.slice(at, (at = pattern.lastIndex));
  };
  let [from, start] = [
    [0, 0],
    [0, 0],
  ];
  let command = '';
  for (take(GAP); at < data.length; take(GAP)) {
    // Numbers with no letter repeat the last command; after a move they draw lines.
    if (!command) command = take(/m/iy);
    else if (/[a-z]/i.test(data[at]) || /z/i.test(command)) command = take(/[mlhvqtcsaz]/iy);
    else command = command.replace('M', 'L').replace('m', 'l');
    const letter = command.toUpperCase();
    const to = [...(letter === 'Z' ? start : from)];
    const values = [...(ARGUMENTS[letter] ?? '')].map((kind) => {
      take(GAP);
      const value = Number(take(kind === 'f' ? FLAG : NUMBER));
      const axis = 'xy'.indexOf(kind);
      return axis < 0 ? value : (to[axis] = value + (command === letter ? 0 : from[axis]));
    });
    yield { letter, values, from, to };
    from = to;
    if (letter === 'M') start = to;
  }
}
