import type { Place } from '../../errors';

/** UTF-16 shows itself by a byte-order mark, or by a zero byte beside most characters. */
export function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length >> 1, 256);
  let [little, big] = [0, 0];
  for (let i = 0; i < 2 * pairs; i += 2) {
    if (bytes[i] && !bytes[i + 1]) little++;
    if (!bytes[i] && bytes[i + 1]) big++;
  }
  if (little > 0.6 * pairs) return 'utf-16le';
  return big > 0.6 * pairs ? 'utf-16be' : undefined;
}

/**
 * Text from UTF-8, UTF-16 or a Windows code page, without its byte-order mark. Every code page is read as
 * 1252: they all agree on digits, signs and separators.
 */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (hasMark || !text.includes('\ufffd')) return text;
  // Some versions of Node decode 1252 as Latin-1, which loses the dash that word processors put for a minus.
  return new TextDecoder('windows-1252').decode(bytes).replaceAll('\x96', '–');
}

/** The line and column of an offset into text or bytes, whatever the line ends. Linear, so not for loops. */
export function placeAt(source: string | Uint8Array, offset: number): Place {
  const codeAt = (i: number): number => (typeof source === 'string' ? source.charCodeAt(i) : source[i]);
  let [line, lineStart] = [1, 0];
  for (let i = 0; i < offset; i++) {
    const code = codeAt(i);
    if (code === 10 || (code === 13 && codeAt(i + 1) !== 10)) {
      line++;
      lineStart = i + 1;
    }
  }
  return { line, column: offset - lineStart + 1 };
}

/** A piece of the user's file made fit for a one-line message: short, and with no control characters. */
export function excerpt(text: string): string {
  const shown = text.length > 40 ? `${text.slice(0, 39)}…` : text;
  return shown.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, ' ').trim();
}

export const quote = (text: string): string => `"${excerpt(text)}"`;
