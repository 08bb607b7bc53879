import { InputError, type Notice } from '../../errors';
import { withAsciiMinus } from '../common/numbers';
import { placeAt } from '../common/text';

const blank = (text: string): string => ' '.repeat(text.length);

/** `#`, `//` or `%`, but not in 1.#IND, a spreadsheet's #N/A or a percentage, which must not vanish. */
const COMMENT_START = String.raw`\/\/|(?<!\d)%|%(?= ?[A-Za-z])|#(?!IND|INF|[QS]NAN|N\/[AVD]|NV\b|#+[,;\t]|[A-Z/0]{3,8}[!?])`;
const QUOTED_OR_COMMENT = new RegExp(String.raw`"[^"\n]*"|(?:${COMMENT_START})[^\n]*`, 'g');

/** One point that a JSON printer has spread over a line for each coordinate. */
const SPREAD_POINT = /[[{] *\n(?:[ \t]*(?:"\w+": ?)?[^\s,[\]{}]+,? *\n){2,5}[ \t]*[\]}]/g;

/** 1'234.5, and between hard delimiters 1 234,5 with a no-break space, lose their marks. */
function ungrouped(text: string): string {
  const marks = /[;\t"]/.test(text) ? "'’\xa0\u202f" : "'’";
  if (!new RegExp(String.raw`\d[${marks}]\d`).test(text)) return text;
  const grouped = new RegExp(String.raw`(?<![\d.])\d{1,3}(?:[${marks}]\d{3}){1,4}(?:[.,]\d+)?(?!\d)`, 'g');
  return text.replace(grouped, (number) => number.replace(/[^\d.,]/g, '').padEnd(number.length));
}

/** The text of a points file in plain characters. Each stays at its offset, so that places remain true. */
export class Source {
  readonly withComments: string;
  /** With comments blanked. */
  readonly text: string;
  readonly notices: Notice[] = [];

  constructor(private readonly original: string) {
    this.withComments = ungrouped(withAsciiMinus(original))
      .replace(/\r\n?/g, (end) => '\n'.padStart(end.length))
      // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z, and C strings with a zero.
      .replace(/[\0\x1a\v\f\xa0\u2000-\u200f\u202f\u3000\ufeff]/g, ' ')
      .replace(/[\x85\u2028\u2029]/g, '\n')
      .replace(/[“”„]/g, '"')
      // An inch mark, as a spreadsheet quotes it, and in a line whose only quotes follow digits.
      .replace(/(?<="[-\d.,]{1,30})"""/g, '″" ')
      .replace(/^[^"\n]{0,999}\d"(?:[^"\n]{0,999}\d"){0,9}[^"\n]{0,999}$/gm, (line) =>
        line.replaceAll('"', '″'),
      )
      .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
    this.text = this.withComments
      .replace(QUOTED_OR_COMMENT, (match) => (/^"(?!#\s|\/\/)/.test(match) ? match : blank(match)))
      .replace(/^sep=. *$/im, blank)
      .replace(/(?<=nan)\(\w{1,9}\)|\[,\d+\]/g, blank)
      .replace(/(np\.(?:float|int)\d*\()([^()\n]*)\)/g, (_, call: string, value) => `${blank(call)}${value} `)
      .replace(SPREAD_POINT, (point) => point.replace(/[\n\t]/g, ' '));
  }

  /** Each line that holds anything, with its offset. */
  *lines(): Generator<[line: string, offset: number]> {
    const { text } = this;
    for (let start = 0, end; start < text.length; start = end + 1) {
      end = text.indexOf('\n', start);
      if (end < 0) end = text.length;
      if (end > start) yield [text.slice(start, end), start];
    }
  }

  error(message: string, offset: number): InputError {
    return new InputError(message, placeAt(this.original, offset));
  }

  /** Finding a place takes linear time, so callers note only a bounded number of things. */
  note(message: string, offset: number): void {
    this.notices.push({ message, line: placeAt(this.original, offset).line });
  }
}
