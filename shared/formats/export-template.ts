import type { ShapeDesign } from '../document/document';
import { chainOf } from '../document/profile';
import { uprightChain } from '../surface/axis';
import { axisOf } from '../surface/settings';
import { joinChunks } from './common/chunks';
import { writeDxf } from './dxf/write';
import { insideOf } from './template/inside';
import { templatePages } from './template/pages';
import type { TemplateKind } from './template/paper';
import { ribOf, ribSvg } from './template/rib';

/** The template as pages, or its rib. Both stand on the axis. */
export function exportTemplate(design: ShapeDesign, kind: TemplateKind): Uint8Array {
  const chain = uprightChain(chainOf(design.profile), axisOf(design.surface));
  if ('paper' in kind) return templatePages(chain, insideOf(design), kind.paper);
  const corners = ribOf(chain);
  if (kind.rib === 'svg') return ribSvg(corners);
  const edges = corners.map((corner, i) => ({ points: [corner, corners[(i + 1) % corners.length]] }));
  return joinChunks(Array.from(writeDxf(edges), ({ bytes }) => bytes.slice()));
}
