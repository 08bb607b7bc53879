// What a CAD program would show of a drawing's model: its visible curves, with blocks put in their places.
import { add, subtract, type Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { checkLimit, LimitError } from '../../limits';
import { mapChain } from '../../surface/axis';
import { rotation, transformPoint } from '../common/drawing/matrix';
import type { Omissions } from '../common/drawing/omissions';
import { checkShapeCount, type Subpath } from '../common/drawing/shape';
import { excerpt, quote } from '../common/text';
import { CURVE_READERS, ocsToWorld } from './curves';
import type { DxfFile, DxfRecord } from './records';

interface ModelCurve extends Subpath {
  readonly type: string;
  readonly layer: string;
  readonly isCentreLine: boolean;
}

/** Where a block's entities are being drawn. */
interface Insertion {
  readonly place: (point: Vec) => Vec;
  /** That of the insertion, which a block's entities on layer 0 take for their own. */
  readonly layer: string;
  /** The names of this block and those that hold it. */
  readonly blocks: readonly string[];
}

/** Blocks within blocks can multiply a small file without end. */
const MOST_GROUPS_VISITED = 10_000_000;

const CENTRE_LAYER = /(?<![a-z])(?:axis|cent(?:er|re)[ _-]?(?:lines?)?|achsen?|mittellinien?)(?![a-z])/i;
const CENTRE_LINE_TYPE = /cent(?:er|re)|dashdot/i;

const FROZEN_LAYER = 1;
/** A block's flags: it stands for another file. */
const EXTERNAL_BLOCK = 4 | 8;

const DRAWS_NOTHING = /^(?:ENDBLK|SEQEND|ATTRIB|ATTDEF|VIEWPORT|POINT)$/;
const UNREAD_KINDS: readonly (readonly [RegExp, string])[] = [
  [/TEXT$/, 'text'],
  [/DIMENSION|LEADER|TOLERANCE/, 'dimensions'],
  [/HATCH|^SOLID|TRACE/, 'hatching'],
  [/XLINE|RAY/, 'construction lines'],
  [/3D|MESH|POLYLINE|REGION|BODY|SURFACE/, 'solids and meshes'],
];

const hasWidth = (record: DxfRecord): boolean =>
  [40, 41, 43].some((code) => record.numbers(code).some(Boolean)) || record.vertices.some(hasWidth);

export class ModelSpace {
  readonly curves: ModelCurve[] = [];
  private points = 0;
  private visited = 0;

  constructor(
    private readonly file: DxfFile,
    private readonly omissions: Omissions<DxfRecord>,
  ) {
    if (file.hasClipping) omissions.kinds.add('clipping');
    for (const entity of file.entities)
      this.visit(entity, { place: (point) => point, layer: '0', blocks: [] });
  }

  private charge(groups: number): void {
    if ((this.visited += groups + 10) > MOST_GROUPS_VISITED)
      throw new LimitError(
        'the copies that blocks make are past the limit; keep only the profile in the drawing',
      );
  }

  private visit(entity: DxfRecord, outer: Insertion): void {
    this.charge(entity.groups.length + entity.vertices.length);
    const layer = /^0?$/.test(entity.text(8)) ? outer.layer : entity.text(8);
    const settings = this.file.layers.get(layer.toUpperCase());
    const isInvisible = entity.number(60) === 1 || entity.number(67) === 1;
    if (DRAWS_NOTHING.test(entity.type) || isInvisible || (settings?.number(70) ?? 0) & FROZEN_LAYER) return;
    // Unlike a frozen layer, one that is off still shows those parts of its blocks that are on other layers.
    const isOff = (settings?.number(62) ?? 0) < 0 || /^defpoints$/i.test(layer);
    this.omissions.unlessDamaged(entity, () => {
      if (entity.type === 'INSERT') this.insert(entity, { ...outer, layer });
      else if (!isOff) this.draw(entity, { ...outer, layer }, settings?.text(6));
    });
  }

  private draw(entity: DxfRecord, { place, layer, blocks }: Insertion, layerLineType = ''): void {
    const { type } = entity;
    const { kinds } = this.omissions;
    const subpaths = CURVE_READERS.get(type)?.(entity);
    if (!subpaths)
      return void kinds.add(UNREAD_KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? 'other objects');
    if (!subpaths.length) kinds.add('arcs of no length');
    if (type.endsWith('POLYLINE') && hasWidth(entity)) kinds.add('polyline widths');
    const lineType = /^(?:bylayer)?$/i.test(entity.text(6)) ? layerLineType : entity.text(6);
    for (const { chain, closed } of subpaths.filter((subpath) => subpath.chain.length)) {
      this.charge(chain.length * blocks.length);
      for (const { points } of chain) this.points += points.length - 1;
      checkLimit('profilePoints', this.points);
      const isCentreLine =
        chain.length === 1 && (CENTRE_LAYER.test(layer) || CENTRE_LINE_TYPE.test(lineType));
      this.curves.push({ chain: mapChain(chain, place), closed, type, layer: excerpt(layer), isCentreLine });
      checkShapeCount(this.curves.length);
    }
  }

  private insert(entity: DxfRecord, { place, layer, blocks }: Insertion): void {
    const name = entity.text(2).toUpperCase();
    const block = this.file.blocks.get(name);
    if (!block || block.header.number(70) & EXTERNAL_BLOCK)
      this.omissions.kinds.add('links to missing blocks or other files');
    if (!block) return;
    if (blocks.includes(name)) throw new InputError(`the block ${quote(entity.text(2))} holds itself`);
    checkLimit('nesting', blocks.length + 1);
    const [toWorld, at, turn] = [ocsToWorld(entity), entity.point(10), rotation(entity.number(50))];
    const base = block.header.point(10);
    const scales = [41, 42, 43].map((code) => entity.number(code, 1));
    const [columns, rows] = [70, 71].map((code) => Math.max(1, entity.number(code)));
    const spacing = [entity.number(44), entity.number(45)];
    for (let i = 0; i < columns * rows; i++) {
      this.charge(blocks.length);
      const cell = [(i % columns) * spacing[0], Math.floor(i / columns) * spacing[1], 0];
      const placeInner = (point: Vec): Vec => {
        const scaled = subtract(point, base).map((value, axis) => value * scales[axis] + cell[axis]);
        return place(toWorld(add(at, [...transformPoint(turn, scaled), scaled[2]])));
      };
      const inner = { place: placeInner, layer, blocks: [...blocks, name] };
      for (const part of block.entities) this.visit(part, inner);
    }
  }
}
