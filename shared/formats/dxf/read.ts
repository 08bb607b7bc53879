import type { Notice } from '../../errors';
import { checkLimit } from '../../limits';
import { mapChain } from '../../surface/axis';
import { arrange } from '../common/drawing/arrange';
import type { Drawing } from '../common/drawing/drawing';
import { Omissions } from '../common/drawing/omissions';
import { placeShape } from '../common/drawing/shape';
import { excerpt, quote } from '../common/text';
import { planeOf } from '../import/flat';
import { ModelSpace } from './model-space';
import { parseDxf, type DxfRecord } from './records';

/** By the value of $INSUNITS: none, inches, feet, miles, mm, cm, m, km, microinches, mils, yards, Å, nm, µm and dm. */
const UNITS_IN_MM = [0, 25.4, 304.8, 1609344, 1, 10, 1e3, 1e6, 25.4e-6, 0.0254, 914.4, 1e-7, 1e-6, 1e-3, 100];

/** The visible curves of the model. Nothing that it refers to is fetched. */
export function readDxf(text: string): { drawing: Drawing; notices: Notice[] } {
  checkLimit('fileBytes', text.length);
  const dxf = parseDxf(text);
  const omissions = new Omissions<DxfRecord>((entity) => ({
    name: `the ${excerpt(entity.type)} on layer ${quote(entity.text(8) || '0')}`,
    place: { line: entity.line },
  }));
  const { curves } = new ModelSpace(dxf, omissions);
  const unit = UNITS_IN_MM[dxf.unitCode ?? 0];
  const matrix = [unit || 1, 0, 0, unit || 1, 0, 0];

  const points = curves.flatMap(({ chain }) => chain.flatMap((segment) => segment.points));
  const plane = points.length ? planeOf(points) : [0, 1];
  const found = curves.flatMap(({ chain, closed, type, layer, isCentreLine }) => {
    const flat = mapChain(chain, (point) => (plane ?? [0, 1]).map((i) => point[i]));
    const label = isCentreLine
      ? 'axis'
      : /^profile$/i.test(layer) && chain.length > 1
        ? 'profile'
        : `${type.toLowerCase()} on ${layer}`;
    return placeShape({ chain: flat, closed }, matrix, label, { layer }) ?? [];
  });
  if (!found.length) throw omissions.refusal('line or curve', 'export a sketch of the profile');
  const messages = [
    !plane && 'the drawing is not flat, so it is taken as seen from above',
    plane?.[1] === 2 && `the drawing lies in one plane, so the profile is its ${'xy'[plane[0]]} and z`,
  ];
  const assumedSize = unit ? undefined : 'the drawing names no unit, so it is taken to be in mm';
  return {
    drawing: arrange(found, { matrix, hasOrigin: true, assumedSize }),
    notices: [...omissions.notices(), ...messages.flatMap((message) => (message ? [{ message }] : []))],
  };
}
