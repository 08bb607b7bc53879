// A browser draws HTML into a canvas only as part of an SVG image, which must bring its own styles and fonts.
import type { PaneSize } from '../../panes/pane/painter';
import { blankPicture } from './pane-picture';

function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error('a font could not be read', { cause: reader.error }));
    reader.readAsDataURL(blob);
  });
}

async function selfContained(rule: CSSRule): Promise<string> {
  const font = rule instanceof CSSFontFaceRule && /url\("([^"]+\.woff2)"\)/.exec(rule.cssText)?.[1];
  if (!font) return rule.cssText;
  return rule.cssText.replace(font, await dataUrlOf(await (await fetch(font)).blob()));
}

/** An element of a known size, `scale` pixels to each of its CSS pixels. */
export async function paintElement(
  element: Element,
  { width, height }: PaneSize,
  scale: number,
): Promise<HTMLCanvasElement> {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  const styles = document.createTextNode((await Promise.all(rules.map(selfContained))).join('\n'));
  const [css, html] = [styles, element].map((node) => new XMLSerializer().serializeToString(node));
  const picture = blankPicture(Math.round(width * scale), Math.round(height * scale));
  // Safari leaves positioned elements out of an SVG's own scaling, so the scaling is done in CSS.
  const scaled = `<div xmlns="http://www.w3.org/1999/xhtml" style="width: ${width}px; transform: scale(${scale}); transform-origin: 0 0">${html}</div>`;
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${picture.canvas.width}" height="${picture.canvas.height}">`,
    `<style>${css}</style><foreignObject width="100%" height="100%">${scaled}</foreignObject></svg>`,
  ].join('');
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  picture.drawImage(image, 0, 0);
  return picture.canvas;
}
