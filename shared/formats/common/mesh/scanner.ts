import { InputError } from '../../../errors';
import { isDecimal, withAsciiMinus } from '../numbers';
import { decodeText, placeAt, quote } from '../text';
import { exactDecimal, POWERS_OF_TEN } from './exact-decimal';

/* eslint-disable @typescript-eslint/no-unsafe-enum-comparison --
   These are an enum only so that the bundler inlines them; constants would be loaded anew for every byte. */
const enum Byte {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Hash = 35,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Point = 46,
  Zero = 48,
  Nine = 57,
  Semicolon = 59,
  LowerE = 101,
  Brace = 125,
}

const LONGEST_NUMBER = 400;
/** As C libraries and other languages print them: nan, -nan(ind), NaNQ, -1.#IND00, 1.#J, Infinity. */
const NOT_FINITE = /^[+-]?(?:[qs]?nan[qs]?(?:\(\w*\))?|inf(?:inity)?|∞|1\.#[\w+-]*)$/i;

export const endsToken = (byte: number): boolean =>
  byte <= Byte.Space ||
  byte === Byte.Hash ||
  byte === Byte.Comma ||
  byte === Byte.Semicolon ||
  byte === Byte.Brace;

/** Reads numbers straight from bytes. These are the hot loops of opening a mesh, so they make no strings. */
export class Scanner {
  /** Some programs write numbers in the user's locale. */
  private decimalMark: number = Byte.Point;
  private areCommasDecimal: (() => boolean) | null = null;
  /** Where the last number began. */
  tokenStart: number;

  constructor(
    readonly bytes: Uint8Array,
    public at: number,
    /** What lines are counted in, if `bytes` had some joined. */
    private readonly original = bytes,
  ) {
    this.tokenStart = at;
  }

  /** The most numbers that the rest of the file could hold. */
  get room(): number {
    return (this.bytes.length - this.at + 1) >> 1;
  }

  useDecimalCommas(): void {
    this.decimalMark = Byte.Comma;
  }

  /** Most files have no comma, and searching a large one for it would cost a tenth of reading it. */
  askAtFirstComma(areDecimal: () => boolean): void {
    this.areCommasDecimal = areDecimal;
  }

  /** Moves to the next token of this line, if there is one. */
  hasMoreInLine(): boolean {
    const { bytes } = this;
    for (let at = this.at; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === Byte.LineFeed || byte === Byte.Return || byte === Byte.Hash || byte === Byte.Brace) {
        this.at = at;
        return false;
      }
      if (byte > Byte.Space && byte !== Byte.Comma && byte !== Byte.Semicolon) {
        this.at = at;
        return true;
      }
    }
    this.at = bytes.length;
    return false;
  }

  /** Moves to the next token, past line ends and comments, if there is one. */
  hasMore(): boolean {
    const { bytes } = this;
    while (!this.hasMoreInLine()) {
      let { at } = this;
      if (at >= bytes.length) return false;
      if (bytes[at] === Byte.Hash)
        while (at < bytes.length && bytes[at] !== Byte.LineFeed && bytes[at] !== Byte.Return) at++;
      else at++;
      this.at = at;
    }
    return true;
  }

  /** Reads the token here as a whole number that is not negative, or gives -1 and stays. */
  wholeNumber(): number {
    const { bytes } = this;
    let at = (this.tokenStart = this.at);
    let value = 0;
    for (let digit; at < bytes.length && (digit = bytes[at] - Byte.Zero) >= 0 && digit <= 9; at++)
      value = value * 10 + digit;
    if (at === bytes.length || endsToken(bytes[at])) this.at = at;
    // Arrays of floats are saved as "3.0" or "3.000e+00".
    else value = this.number();
    if (Number.isSafeInteger(value) && value >= 0) return value;
    this.at = this.tokenStart;
    return -1;
  }

  /** Reads indices below `limit` from this line into `into`, from `start` to `end`. Stops short at anything else, and gives where. */
  indices(into: Uint32Array, start: number, end: number, limit: number): number {
    const { bytes } = this;
    for (let at = this.at; start < end; this.at = at) {
      let byte = bytes[at];
      while (byte === Byte.Space || byte === Byte.Tab) byte = bytes[++at];
      const first = at;
      let value = 0;
      for (; byte >= Byte.Zero && byte <= Byte.Nine; byte = bytes[++at])
        value = (value * 10 + byte - Byte.Zero) | 0;
      if (byte > Byte.Space || at === first || at > first + 9 || value >= limit) break;
      into[start++] = value;
    }
    return start;
  }

  /** Reads the numbers of this line until `into` is full, and gives how many. Those from `firstAttribute` on may be NaN. */
  numbers(into: Float64Array, firstAttribute: number): number {
    let size = 0;
    for (; size < into.length && this.hasMoreInLine(); size++)
      into[size] = this.number(size >= firstAttribute);
    return size;
  }

  /** Reads the token here, correctly rounded. With `mayBeNaN`, one that is not finite is NaN and no error. */
  number(mayBeNaN = false): number {
    const { bytes } = this;
    const minuses = bytes[(this.tokenStart = this.at)] === Byte.Minus ? 1 : 0;
    const first = this.at + minuses;
    let at = first;
    let digits = 0;
    let byte = bytes[at];
    for (; byte >= Byte.Zero && byte <= Byte.Nine; byte = bytes[++at])
      digits = digits * 10 + (byte - Byte.Zero);
    const point = at;
    if (byte === Byte.Point && at > first)
      while ((byte = bytes[++at]) >= Byte.Zero && byte <= Byte.Nine)
        digits = digits * 10 + (byte - Byte.Zero);
    if (!(byte <= Byte.Space) || at === first || at > first + 15) return this.longNumber(mayBeNaN);
    this.at = at;
    // With both operands exact, the one rounding of a division is the right one (Clinger, 1990).
    return (digits / POWERS_OF_TEN[Math.max(0, at - point - 1)]) * (1 - 2 * minuses);
  }

  /** One with more than 15 digits, an exponent or a comma. */
  private longNumber(mayBeNaN: boolean): number {
    const { bytes, decimalMark } = this;
    let { at } = this;
    const isNegative = bytes[at] === Byte.Minus;
    if (isNegative) at++;
    // The first 15 significant digits are exact in `high`; any others go to `low`.
    let high = 0;
    let low = 0;
    let lowDigits = 0;
    let digits = 0;
    let mark = -1;
    for (; at < bytes.length; at++) {
      const digit = bytes[at] - Byte.Zero;
      if (digit >= 0 && digit <= 9) {
        digits++;
        if (high < 1e14) high = high * 10 + digit;
        else {
          low = low * 10 + digit;
          lowDigits++;
        }
      } else if (mark < 0 && (digit === Byte.Point - Byte.Zero || digit === decimalMark - Byte.Zero))
        mark = digits;
      else break;
    }
    if (this.areCommasDecimal && bytes[at] === Byte.Comma) {
      if (this.areCommasDecimal()) this.useDecimalCommas();
      this.areCommasDecimal = null;
      return this.number(mayBeNaN);
    }
    this.at = at;
    let exponent = mark < 0 ? 0 : mark - digits;
    if (at < bytes.length && (bytes[at] | 32) === Byte.LowerE) exponent += this.exponent();
    if (!digits || (this.at < bytes.length && !endsToken(bytes[this.at])) || this.isMicrosoftNaN())
      return this.unusualNumber(mayBeNaN);
    const value = exactDecimal(high, low, lowDigits, exponent);
    if (Number.isNaN(value)) return this.unusualNumber(mayBeNaN);
    return isNegative ? -value : value;
  }

  /** "1.#IND" is not the number 1 and a comment. */
  private isMicrosoftNaN(): boolean {
    const { bytes, at } = this;
    return at < bytes.length && bytes[at] === Byte.Hash && bytes[at - 1] === this.decimalMark;
  }

  /** Reads "e-12", or gives NaN. */
  private exponent(): number {
    const { bytes } = this;
    const sign = bytes[++this.at] === Byte.Minus ? -1 : 1;
    if (sign < 0 || bytes[this.at] === Byte.Plus) this.at++;
    const start = this.at;
    let value = 0;
    for (; bytes[this.at] >= Byte.Zero && bytes[this.at] <= Byte.Zero + 9; this.at++)
      value = value * 10 + bytes[this.at] - Byte.Zero;
    return this.at > start ? sign * value : NaN;
  }

  /** The token that began last, as text. Moves to its end. */
  token(): string {
    const { bytes, tokenStart, decimalMark } = this;
    const limit = Math.min(bytes.length, tokenStart + LONGEST_NUMBER);
    let [text, end] = ['', tokenStart];
    for (; end < limit && (bytes[end] === decimalMark || !endsToken(bytes[end])); end++)
      text += String.fromCharCode(bytes[end]);
    this.at = end;
    return /[\x80-\xff]/.test(text) ? decodeText(bytes.subarray(tokenStart, end)) : text;
  }

  /** The token here, as text. */
  word(): string {
    this.tokenStart = this.at;
    return this.token();
  }

  skipLine(): void {
    const { bytes } = this;
    let { at } = this;
    while (at < bytes.length && bytes[at] !== Byte.LineFeed && bytes[at] !== Byte.Return) at++;
    this.at = at;
  }

  private unusualNumber(mayBeNaN: boolean): number {
    const { bytes, tokenStart } = this;
    if (this.isMicrosoftNaN()) while (++this.at < bytes.length && !endsToken(bytes[this.at]));
    else this.token();
    const token = decodeText(bytes.subarray(tokenStart, Math.min(this.at, tokenStart + LONGEST_NUMBER)));
    const decimal = withAsciiMinus(token).replace(',', '.');
    if (token.length < LONGEST_NUMBER && isDecimal(decimal) && Number.isFinite(Number(decimal)))
      return Number(decimal);
    const isNotFinite = isDecimal(decimal) || NOT_FINITE.test(decimal);
    if (isNotFinite && mayBeNaN) return NaN;
    throw this.error(`${quote(token)} is not a ${isNotFinite ? 'finite ' : ''}number`);
  }

  error(message: string, offset = this.tokenStart): InputError {
    return new InputError(message, placeAt(this.original, offset));
  }
}
