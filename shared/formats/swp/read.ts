// The curves and surfaces of MIT's course 6.837: "bsp2 NAME STEPS COUNT [x y] …" and "srev NAME STEPS CURVE".
// Its files of 2004 have "num_splines N", and then for each "bspline num_vertices COUNT x y z …".
import { InputError, type Notice } from '../../errors';
import { checkLimit } from '../../limits';
import { counted } from '../../words';
import { COORDINATE_RANGE, isCoordinate, isDecimal } from '../common/numbers';
import type { CurveForm, Table } from '../points/types';
import { placeAt, quote } from '../common/text';

interface Item {
  readonly keyword: string;
  readonly name: string;
  readonly steps?: number;
  /** A curve's x, y and perhaps z of each point. */
  readonly coordinates?: number[][];
  /** The curve that a surface sweeps. */
  readonly profile?: string;
}

class Words {
  private readonly pattern = /#[^\r\n]*|([^\s[\],#]{1,999})/g;
  private offset = 0;

  constructor(private readonly text: string) {}

  error(message: string): InputError {
    return new InputError(message, placeAt(this.text, this.offset));
  }

  next(): string | undefined {
    for (let match; (match = this.pattern.exec(this.text));) {
      this.offset = match.index;
      if (match[1]) return match[1];
    }
    return undefined;
  }

  word(what: string): string {
    const word = this.next();
    if (word === undefined) throw this.error(`the file ends where ${what} should follow; it may be cut off`);
    return word;
  }

  number(what: string): number {
    const word = this.word(what);
    if (!isDecimal(word)) throw this.error(`${quote(word)} stands where ${what} should`);
    if (!isCoordinate(Number(word))) throw this.error(`${quote(word)} is too large: ${COORDINATE_RANGE}`);
    return Number(word);
  }

  count(what: string): number {
    const count = this.number(what);
    if (!Number.isInteger(count) || count < 1) throw this.error(`${what} must be a whole number, at least 1`);
    checkLimit('profilePoints', count + 1, count > 1e5 ? placeAt(this.text, this.offset) : undefined);
    return count;
  }
}

function readItem(words: Words, keyword: string): Item {
  if (!/^(?:(?:bez|bsp)[23]|circ|srev|gcyl)$/.test(keyword))
    throw words.error(
      `${quote(keyword)} is not bez2, bsp2, bez3, bsp3, circ, srev or gcyl; check the count above it`,
    );
  const name = words.word('a name');
  if (keyword === 'gcyl')
    return { keyword, name, profile: [words.word('a curve'), words.word('a curve')][0] };
  const steps = words.count('the number of steps');
  if (keyword === 'srev') return { keyword, name, steps, profile: words.word('a curve') };
  if (keyword === 'circ') return { keyword, name, coordinates: [[words.number('a radius')]] };
  return { keyword, name, steps, coordinates: readCubics(words, keyword, Number(keyword[3])) };
}

function readCubics(words: Words, keyword: string, dimension: number): number[][] {
  const count = words.count('the number of points');
  if (count < 4 || (keyword.startsWith('bez') && count % 3 !== 1))
    throw words.error(
      `${keyword} takes ${keyword.startsWith('bez') ? '4, 7, 10, …' : 'at least 4'} points, not ${count}`,
    );
  return Array.from({ length: count }, () =>
    Array.from({ length: dimension }, () => words.number('a coordinate')),
  );
}

function sweepItems(words: Words): Item[] {
  const items: Item[] = [];
  for (let keyword; (keyword = words.next());) items.push(readItem(words, keyword));
  return items;
}

function itemsOf2004(words: Words): Item[] {
  const items: Item[] = [];
  for (let keyword; (keyword = words.next());) {
    const name = `spline ${items.filter((item) => item.keyword !== 'srev').length + 1}`;
    if (keyword === 'num_splines') words.count('the number of splines');
    else if (keyword === 'surface_of_revolution') items.push({ keyword: 'srev', name, profile: name });
    else if (keyword === 'bezier_patch') {
      for (let i = 0; i < 48; i++) words.number('a coordinate');
      items.push({ keyword: 'patch', name });
    } else if (/^(?:bezier|bspline)$/.test(keyword) && words.next() === 'num_vertices')
      items.push({ keyword, name, coordinates: readCubics(words, keyword, 3) });
    else throw words.error(`${quote(keyword)} does not start a curve or a surface; check the count above it`);
  }
  return items;
}

/** The curve of the first surface of revolution, or else the first curve. */
export function readSwp(text: string): { table: Table; notices: Notice[] } {
  const words = new Words(text);
  const items = /\bnum_(?:splines|vertices)\s+\d/.test(text.replace(/#.*/g, ''))
    ? itemsOf2004(words)
    : sweepItems(words);
  const surface = items.find(({ keyword }) => keyword === 'srev');
  const curves = items.filter(({ keyword }) => /^b/.test(keyword));
  const chosen = surface ? curves.find(({ name }) => name === surface.profile) : curves.at(0);
  if (!chosen?.coordinates)
    throw new InputError(
      surface
        ? `srev turns ${quote(surface.profile ?? '')}, which is not a Bézier curve or a B-spline of this file`
        : 'there is no Bézier curve or B-spline in the file',
    );
  const { keyword, name, steps, coordinates } = chosen;
  const curve: CurveForm = keyword.startsWith('bez')
    ? { kind: 'cubics' }
    : { kind: 'spline', degree: 3, knots: Array.from({ length: coordinates.length + 4 }, (_, i) => i) };
  const columns = coordinates[0].map((_, i) => ({
    name: 'xyz'[i],
    values: coordinates.map((point) => point[i]),
  }));
  const others = items.length - (surface ? 2 : 1);
  const message = `took the curve ${quote(name)}, and left out ${counted(others, 'other curve or surface', 'other curves and surfaces')}`;
  return {
    table: {
      columns,
      curve,
      samples: steps && steps + 1,
      steps: surface?.steps && Math.max(3, surface.steps),
    },
    notices: others ? [{ message }] : [],
  };
}
