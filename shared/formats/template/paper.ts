/** In mm, upright. */
export const PAPERS = {
  a4: { name: 'A4', size: [210, 297] },
  letter: { name: 'Letter', size: [215.9, 279.4] },
};

export type Paper = keyof typeof PAPERS;

/** A template other than the one SVG sheet, which is what a profile is written as anyway. */
export type TemplateKind = { readonly paper: Paper } | { readonly rib: 'svg' | 'dxf' };
