// A DXF file is a list of groups, each a code on one line and a value on the next. dxf-parser sorts them into the
// header, layers, blocks and entities.
import DxfParser, { type IDxf, type IEntity } from 'dxf-parser';
import type { Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { LimitError } from '../../limits';
import { isDecimal } from '../common/numbers';
import { quote } from '../common/text';

const MOST_GROUPS = 5_000_000;

interface Group {
  readonly code: number;
  readonly value: string | number | boolean;
}

/** An entity with all of its groups. The library's own forms lack a spline's weights and a circle's normal. */
export class Entity {
  constructor(
    readonly type: string,
    readonly groups: readonly Group[],
  ) {}

  numbers(code: number): number[] {
    return this.groups.filter((group) => group.code === code).map(({ value }) => Number(value));
  }

  number(code: number, fallback = 0): number {
    return Number(this.groups.find((group) => group.code === code)?.value ?? fallback);
  }

  text(code: number): string {
    return String(this.groups.find((group) => group.code === code)?.value ?? '');
  }

  /** The groups `code`, `code + 10` and `code + 20` are a point's x, y and z. */
  point(code: number, fallback: Vec = [0, 0, 0]): Vec {
    return fallback.map((value, i) => this.number(code + 10 * i, value));
  }

  points(code: number): Vec[] {
    const [xs, ys, zs] = [0, 10, 20].map((offset) => this.numbers(code + offset));
    if (xs.length !== ys.length) throw new InputError('a point lacks its x or its y');
    return xs.map((x, i) => [x, ys[i], zs[i] ?? 0]);
  }
}

export const entitiesOf = (list: readonly IEntity[] = []): Entity[] =>
  list.flatMap((entity) => (entity instanceof Entity ? [entity] : []));

/** The sections that say what is drawn. */
const SECTIONS = ['HEADER', 'TABLES', 'BLOCKS', 'ENTITIES'];

const holdsNumber = (code: number): boolean => (code >= 10 && code < 100) || (code >= 210 && code < 240);
/** The rest are handles, flags and other programs' data. */
const bearsOnShape = (code: number): boolean => (code >= 0 && code < 100) || holdsNumber(code);

/**
 * The groups that bear on the shape, and the kinds of entity among them. The library names no line when a file is
 * damaged, and may never return from a table that is, so it is only given what has been checked.
 */
function checked(text: string): { kept: string[]; kinds: Set<string>; lineTypes: Map<string, string> } {
  const lines = text.trimEnd().split(/\r*\n|\r/);
  const start = lines.findIndex((line) => line.trim());
  const [kept, kinds] = [[] as string[], new Set<string>()];
  if (lines.length > 2 * MOST_GROUPS)
    throw new LimitError(`the drawing is past the limit of ${MOST_GROUPS.toLocaleString('en-US')} groups`);
  let [section, record] = ['', ''];
  let [isInLayers, layer] = [false, ''];
  const lineTypes = new Map<string, string>();
  for (let i = Math.max(start, 0); i + 1 < lines.length; i += 2) {
    const [code, value] = [Number(lines[i]), lines[i + 1].trim()];
    if (!/^\s*-?\d+\s*$/.test(lines[i]))
      throw new InputError(`${quote(lines[i])} stands where a DXF group code should`, { line: i + 1 });
    if (code === 0) record = value;
    if (record === 'EOF') break;
    if (record === 'SECTION' && code === 2 && !section) {
      section = value;
      if (SECTIONS.includes(section)) kept.push('0', 'SECTION', '2', section);
      if (section === 'TABLES') kept.push('0', 'TABLE', '2', 'LAYER');
    } else if (code === 0 && record === 'ENDSEC') {
      if (section === 'TABLES') kept.push('0', 'ENDTAB');
      if (SECTIONS.includes(section)) kept.push('0', 'ENDSEC');
      section = '';
    } else if (SECTIONS.includes(section) && bearsOnShape(code)) {
      if (code === 0) isInLayers = record === 'LAYER';
      if (section === 'TABLES' && !isInLayers) continue;
      if (isInLayers && code === 2) layer = value.toUpperCase();
      if (isInLayers && code === 6) lineTypes.set(layer, value);
      if (holdsNumber(code) && section !== 'HEADER' && !isDecimal(value))
        throw new InputError(`${quote(value)} is not a number`, { line: i + 2 });
      if (code === 0 && section !== 'TABLES') kinds.add(record);
      // The library prints a complaint of its own about a block with no name.
      if (record === 'BLOCK' && code === 2 && !value) continue;
      kept.push(String(code), value, ...(code === 0 && record === 'BLOCK' ? ['2', '*'] : []));
    }
  }
  if (section === 'ENTITIES' || section === 'BLOCKS')
    throw new InputError(`the file ends within its ${section} section; it may be cut off`, {
      line: lines.length,
    });
  if (section === 'TABLES') kept.push('0', 'ENDTAB');
  return { kept, kinds, lineTypes };
}

type Handler = Parameters<DxfParser['registerEntityHandler']>[0];

const handlerFor = (kind: string): Handler =>
  class {
    // The library's type lists only the kinds that it has handlers of its own for.
    ForEntityName = kind as InstanceType<Handler>['ForEntityName'];

    parseEntity(scanner: { next: () => Group }): IEntity {
      const groups: Group[] = [];
      for (let group = scanner.next(); group.code !== 0; group = scanner.next()) groups.push(group);
      return new Entity(kind, groups) as Entity & IEntity;
    }
  };

export interface Dxf extends Partial<IDxf> {
  /** Each layer's, by its name in upper case. */
  readonly lineTypes: ReadonlyMap<string, string>;
}

export function parseDxf(text: string): Dxf {
  const { kept, kinds, lineTypes } = checked(text);
  const parser = new DxfParser();
  for (const kind of kinds)
    if (/^\w+$/.test(kind) && kind !== '__proto__') parser.registerEntityHandler(handlerFor(kind));
  try {
    return { ...parser.parseSync([...kept, '0', 'EOF'].join('\n')), lineTypes };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new InputError(
      `this DXF file's sections are damaged or cut off (${quote(cause)}); export it again`,
    );
  }
}
