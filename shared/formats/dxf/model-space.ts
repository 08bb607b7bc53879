// What a CAD program would show of a drawing's model: its visible curves, with blocks put in their places.
import type { IBlock } from 'dxf-parser';
import { add, subtract, type Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { checkLimit, LimitError } from '../../limits';
import { mapChain } from '../../surface/axis';
import { checkShapeCount } from '../common/drawing/arrange';
import { rotation, transformPoint } from '../common/drawing/matrix';
import { excerpt, quote } from '../common/text';
import { CURVES, fromOwnPlane, polyline, type Curve } from './curves';
import { entitiesOf, type Dxf, type Entity } from './records';

export interface Drawn extends Curve {
  readonly type: string;
  readonly layer: string;
  readonly isCentreLine: boolean;
}

interface Context {
  readonly place: (point: Vec) => Vec;
  /** That of the insertion, which a block's entities on layer 0 take for their own. */
  readonly layer: string;
  readonly blocks: readonly string[];
}

/** Blocks within blocks can multiply a small file without end. */
const MOST_GROUPS_VISITED = 10_000_000;

const CENTRE_LAYER = /(?<![a-z])(?:axis|cent(?:er|re)[ _-]?(?:lines?)?|achsen?|mittellinien?)(?![a-z])/i;
const CENTRE_LINE_TYPE = /cent(?:er|re)|dashdot/i;

/** These belong to the entity before them, or draw nothing. */
const SILENT = /^(?:VERTEX|SEQEND|ATTRIB|ATTDEF|VIEWPORT|POINT)$/;
const KINDS: readonly (readonly [RegExp, string])[] = [
  [/TEXT$/, 'text'],
  [/DIMENSION|LEADER|TOLERANCE/, 'dimensions'],
  [/HATCH|^SOLID|TRACE/, 'hatching'],
  [/XLINE|RAY/, 'construction lines'],
  [/3D|MESH|POLYLINE|REGION|BODY|SURFACE/, 'solids and meshes'],
];

export class ModelSpace {
  readonly curves: Drawn[] = [];
  readonly leftOut = new Set<string>();
  /** The first of the entities that could not be read. */
  damage: string | undefined;
  private readonly hiddenLayers: Set<string>;
  private readonly blocks: Map<string, { base: Vec; entities: Entity[] }>;
  private readonly lineTypes: Dxf['lineTypes'];
  private points = 0;
  private visited = 0;

  constructor({ tables, blocks = {}, entities, lineTypes }: Dxf) {
    this.lineTypes = lineTypes;
    const layers = Object.entries(tables?.layer?.layers ?? {});
    const hidden = layers.filter(([, { visible = true, frozen }]) => !visible || frozen);
    // Names are the same in either case.
    this.hiddenLayers = new Set(['DEFPOINTS', ...hidden.map(([name]) => name.toUpperCase())]);
    this.blocks = new Map(
      Object.entries<Partial<IBlock>>(blocks).map(([name, { position, entities: parts }]) => [
        name.toUpperCase(),
        { base: [position?.x ?? 0, position?.y ?? 0, position?.z ?? 0], entities: entitiesOf(parts) },
      ]),
    );
    this.visitAll(entitiesOf(entities), { place: (point) => point, layer: '0', blocks: [] });
  }

  private charge(groups: number): void {
    if ((this.visited += groups + 10) > MOST_GROUPS_VISITED)
      throw new LimitError(
        'the copies that blocks make are past the limit; keep only the profile in the drawing',
      );
  }

  private visitAll(entities: readonly Entity[], context: Context): void {
    entities.forEach((entity, i) => {
      this.charge(entity.groups.length);
      const own = entity.text(8) || '0';
      const layer = own === '0' ? context.layer : own;
      const isInvisible = entity.number(60) === 1 || entity.number(67) === 1;
      if (SILENT.test(entity.type) || isInvisible || this.hiddenLayers.has(layer.toUpperCase())) return;
      let end = i + 1;
      while (entity.type === 'POLYLINE' && entities[end]?.type === 'VERTEX') end++;
      try {
        if (entity.type === 'INSERT') this.insert(entity, { ...context, layer });
        else this.draw(entity, entities.slice(i + 1, end), { ...context, layer });
      } catch (error) {
        if (!(error instanceof InputError) || error instanceof LimitError) throw error;
        this.damage ??= `in the ${entity.type} on layer ${quote(layer)}, ${error.message}`;
      }
    });
  }

  private draw(entity: Entity, vertices: readonly Entity[], { place, layer, blocks }: Context): void {
    const { type } = entity;
    const curve = type === 'POLYLINE' ? polyline(entity, vertices) : CURVES.get(type)?.(entity);
    if (!curve)
      return void this.leftOut.add(KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? 'other objects');
    if (!curve.chain.length) return;
    this.charge(curve.chain.length * blocks.length);
    for (const { points } of curve.chain) this.points += points.length - 1;
    checkLimit('profilePoints', this.points);
    const lineType = /^(?:bylayer)?$/i.test(entity.text(6))
      ? (this.lineTypes.get(layer.toUpperCase()) ?? '')
      : entity.text(6);
    const isCentreLine =
      curve.chain.length === 1 && (CENTRE_LAYER.test(layer) || CENTRE_LINE_TYPE.test(lineType));
    checkShapeCount(
      this.curves.push({
        ...curve,
        chain: mapChain(curve.chain, place),
        type,
        layer: excerpt(layer),
        isCentreLine,
      }),
    );
  }

  private insert(entity: Entity, { place, layer, blocks }: Context): void {
    const name = entity.text(2).toUpperCase();
    const block = this.blocks.get(name);
    if (!block) return void this.leftOut.add('links to missing blocks or other files');
    if (blocks.includes(name)) throw new InputError(`the block ${quote(entity.text(2))} holds itself`);
    checkLimit('nesting', blocks.length + 1);
    const [inPlane, at, turn] = [fromOwnPlane(entity), entity.point(10), rotation(entity.number(50))];
    const scales = [41, 42, 43].map((code) => entity.number(code, 1));
    const [columns, rows] = [70, 71].map((code) => Math.max(1, entity.number(code)));
    const spacing = [entity.number(44), entity.number(45)];
    for (let i = 0; i < columns * rows; i++) {
      this.charge(blocks.length);
      const cell = [(i % columns) * spacing[0], Math.floor(i / columns) * spacing[1], 0];
      const placeInner = (point: Vec): Vec => {
        const scaled = subtract(point, block.base).map((value, axis) => value * scales[axis] + cell[axis]);
        return place(inPlane(add(at, [...transformPoint(turn, scaled), scaled[2]])));
      };
      this.visitAll(block.entities, { place: placeInner, layer, blocks: [...blocks, name] });
    }
  }
}
