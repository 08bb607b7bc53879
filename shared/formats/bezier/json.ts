import { InputError, type Place } from '../../errors';
import { checkLimit, LIMITS } from '../../limits';
import { placeAt, quote } from '../common/text';

export type JsonPath = readonly (string | number)[];

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
// eslint-disable-next-line no-control-regex -- JSON forbids control characters in strings.
const STRING_PART = /[^"\\\0-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;

/**
 * Goes through JSON without building it, to find places: `JSON.parse` gives none for values, and gives those of
 * its errors differently in each engine.
 */
class Walker {
  private at = 0;
  /** Where the deepest value on the way to `path` starts. */
  found = 0;

  constructor(
    private readonly text: string,
    private readonly path: JsonPath,
  ) {}

  walk(): this {
    this.value(0, true);
    this.match(SPACE);
    if (this.at < this.text.length) throw this.expected('nothing more');
    return this;
  }

  private match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const matches = pattern.test(this.text);
    if (matches) this.at = pattern.lastIndex;
    return matches;
  }

  private take(mark: string): boolean {
    this.match(SPACE);
    const isNext = this.text[this.at] === mark;
    if (isNext) this.at++;
    return isNext;
  }

  private expected(what: string): InputError {
    const [next] = this.text.slice(this.at, this.at + 20).split(/[\r\n]/);
    const cause =
      this.at < this.text.length
        ? `found ${next ? quote(next) : 'the end of the line'}`
        : 'the file ends, so it may be cut off';
    return new InputError(
      `this is not valid JSON: expected ${what}, but ${cause}`,
      placeAt(this.text, this.at),
    );
  }

  private restOfString(): string {
    const start = this.at;
    while (this.match(STRING_PART));
    if (this.text[this.at] !== '"') throw this.expected('a closing quote');
    return this.text.slice(start, this.at++);
  }

  private key(): string {
    if (!this.take('"')) throw this.expected('a name in double quotes');
    const key = this.restOfString();
    if (!this.take(':')) throw this.expected('a colon');
    return key;
  }

  private value(depth: number, isOnPath: boolean): void {
    this.match(SPACE);
    if (isOnPath) this.found = this.at;
    const closer = this.take('{') ? '}' : this.take('[') ? ']' : undefined;
    if (!closer) {
      if (this.take('"')) this.restOfString();
      else if (!this.match(LITERAL)) throw this.expected('a value');
      return;
    }
    if (depth >= LIMITS.nesting) checkLimit('nesting', depth + 1, placeAt(this.text, this.at - 1));
    if (this.take(closer)) return;
    let index = 0;
    do {
      const key = closer === '}' ? this.key() : index++;
      this.value(depth + 1, isOnPath && key === this.path[depth]);
    } while (this.take(','));
    if (!this.take(closer)) throw this.expected(`a comma or "${closer}"`);
  }
}

/** Parses JSON after checking its syntax and nesting, so that every refusal has a place. */
export function parseJson(text: string): unknown {
  new Walker(text, []).walk();
  return JSON.parse(text);
}

/** Where the value at a path is written, or the nearest one that encloses it. */
export const placeInJson = (text: string, path: JsonPath): Place =>
  placeAt(text, new Walker(text, path).walk().found);
