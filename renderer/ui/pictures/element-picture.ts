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

/** The page's styles with their fonts in them. */
export async function pageStyles(): Promise<string> {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  return (await Promise.all(rules.map(selfContained))).join('\n');
}

/** An element of a known size, `scale` pixels to each of its CSS pixels. */
export async function paintElement(
  element: Element,
  styles: string,
  { width, height }: PaneSize,
  scale: number,
): Promise<HTMLCanvasElement> {
  // Safari draws an SVG before the images in it have loaded, so those are painted apart.
  const bare = element.cloneNode(true) as Element;
  for (const image of bare.querySelectorAll('img')) image.remove();
  const [css, html] = [document.createTextNode(styles), bare].map((node) =>
    new XMLSerializer().serializeToString(node),
  );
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
  const corner = element.getBoundingClientRect();
  picture.scale(scale, scale);
  for (const inner of element.querySelectorAll('img')) {
    const box = inner.getBoundingClientRect();
    picture.drawImage(inner, box.x - corner.x, box.y - corner.y, box.width, box.height);
  }
  return picture.canvas;
}
