export interface TextPart {
  readonly kind: 'words' | 'tex' | 'displayed-tex';
  readonly text: string;
}

/**
 * An escaped dollar sign, TeX between pairs of dollar signs, or TeX between single ones. Prices are left alone: in
 * "$5 and $10" the second sign has a digit after it, and in "5$ or 6$" the first has one before it and a space after.
 */
const PART = /\\\$|\$\$((?:\\[^]|[^$\\])+)\$\$|(?!(?<=\d)\$\s)\$((?:\\[^\n]|[^$\\\n])+)\$(?!\d)/g;

/** Splits a teacher's text into its words and its TeX. A dollar sign with no partner on its line is itself. */
export function partsOfText(text: string): TextPart[] {
  const parts: TextPart[] = [];
  let end = 0;
  for (const { 0: whole, 1: displayed, 2: inline, index } of text.matchAll(PART)) {
    parts.push({ kind: 'words', text: text.slice(end, index) });
    if (displayed) parts.push({ kind: 'displayed-tex', text: displayed });
    else parts.push(inline ? { kind: 'tex', text: inline } : { kind: 'words', text: '$' });
    end = index + whole.length;
  }
  return [...parts, { kind: 'words' as const, text: text.slice(end) }].filter((part) => part.text);
}
