import type { Unit } from '../import/choice';

export interface NamedUnit {
  readonly words: string;
  /** Absent for one that we do not convert. */
  readonly unit?: Unit;
}

const METRE = 'met(?:er[ns]?|res?|r[oi]s?)';

/** A word is a unit wherever it stands. A symbol needs to be set off, as in "x (m)", "x_m", "x/m" or "in m". */
const SPELLINGS: readonly (NamedUnit & { word: string; symbol: string })[] = [
  { words: 'millimetres', unit: 'mm', word: `mm|mil+i${METRE}`, symbol: 'мм' },
  { words: 'centimetres', unit: 'cm', word: `cm|[cz]enti${METRE}`, symbol: 'см' },
  { words: 'metres', unit: 'm', word: METRE, symbol: 'm|м' },
  { words: 'inches', unit: 'in', word: 'inch(?:es)?|zoll|pouces?|pulgadas?', symbol: 'ins?\\.?|"|″' },
  { words: 'feet', word: 'feet|ft', symbol: 'foot' },
  { words: 'micrometres', word: `[µμu]m|microns?|micro${METRE}`, symbol: 'µ' },
];

const PATTERNS = SPELLINGS.map(({ word, symbol, ...named }) => ({
  named,
  pattern: new RegExp(
    [
      String.raw`(?<!\p{L})(?:${word})(?![\p{L}/^²³])`,
      String.raw`(?:[([{_/]|\bin |\bunits? ?[:=]?|\b[xyzrhd][ -]) ?(?:${symbol})(?= ?(?:[)\]},;\t"]|\.?$)| +[xyzrhd]\b| +[xyzrhd]_)`,
      String.raw`^[#%\s"]*(?:${symbol})(?:[\s,;"]+(?:${symbol}))+[\s,;"]*$`,
    ].join('|'),
    'imu',
  ),
}));

/** The units of length that some text names. */
export function unitsIn(text: string): NamedUnit[] {
  const plain = text.normalize('NFD').replace(/\p{M}/gu, '');
  return PATTERNS.filter(({ pattern }) => pattern.test(plain)).map(({ named }) => named);
}
