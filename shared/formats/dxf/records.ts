// A DXF file is a list of groups, each a code on one line and a value on the next. Code 0 starts a record.
import type { Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { LimitError } from '../../limits';
import { isDecimal } from '../common/numbers';
import { quote } from '../common/text';

const MOST_GROUPS = 5_000_000;

/** An entity, a table's entry, the start of a block, or a variable of the header. */
export class DxfRecord {
  readonly groups: { readonly code: number; readonly value: string }[] = [];
  /** Of a POLYLINE: the VERTEX records that follow it. */
  readonly vertices: DxfRecord[] = [];

  constructor(
    readonly type: string,
    readonly line: number,
  ) {}

  numbers(code: number): number[] {
    return this.groups.filter((group) => group.code === code).map(({ value }) => Number(value));
  }

  number(code: number, fallback = 0): number {
    return Number(this.groups.find((group) => group.code === code)?.value ?? fallback);
  }

  text(code: number): string {
    return this.groups.find((group) => group.code === code)?.value ?? '';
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

const holdsNumber = (code: number): boolean => (code >= 10 && code < 100) || (code >= 210 && code < 240);

/** The records of each section, without handles, subclass markers and other programs' data. */
function readSections(text: string): Map<string, DxfRecord[]> {
  const lines = text.trimEnd().split(/\r*\n|\r/);
  if (lines.length > 2 * MOST_GROUPS)
    throw new LimitError(`the drawing is past the limit of ${MOST_GROUPS.toLocaleString('en-US')} groups`);
  const sections = new Map<string, DxfRecord[]>();
  let [section, record] = ['', new DxfRecord('', 0)];
  for (let i = lines.findIndex((line) => line.trim()); i >= 0 && i + 1 < lines.length; i += 2) {
    const [code, value] = [Number(lines[i]), lines[i + 1].trim()];
    if (!/^\s*-?\d+\s*$/.test(lines[i]))
      throw new InputError(`${quote(lines[i])} stands where a DXF group code should`, { line: i + 1 });
    if (code === 0 && value === 'EOF') break;
    if (code === 0 || (code === 9 && section === 'HEADER')) {
      record = new DxfRecord(value, i + 1);
      if (value === 'ENDSEC') section = '';
      sections.get(section)?.push(record);
    } else if (record.type === 'SECTION' && code === 2) {
      if (!sections.has((section = value))) sections.set(section, []);
    } else if (code < 10 || holdsNumber(code)) {
      const isDrawn = section === 'ENTITIES' || section === 'BLOCKS' || record.type === 'LAYER';
      if (isDrawn && holdsNumber(code) && !isDecimal(value))
        throw new InputError(`${quote(value)} is not a number`, { line: i + 2 });
      record.groups.push({ code, value });
    }
  }
  if (section === 'ENTITIES' || section === 'BLOCKS')
    throw new InputError(`the file ends within its ${section} section; it may be cut off`, {
      line: lines.length,
    });
  return sections;
}

function withVerticesAttached(records: readonly DxfRecord[] = []): DxfRecord[] {
  const entities: DxfRecord[] = [];
  for (const record of records)
    (record.type === 'VERTEX' ? entities.at(-1)?.vertices : entities)?.push(record);
  return entities;
}

/** Layers and blocks are by their names in upper case, as names are the same in either case. */
export interface DxfFile {
  readonly unitCode?: number;
  readonly layers: ReadonlyMap<string, DxfRecord>;
  readonly blocks: ReadonlyMap<string, { readonly header: DxfRecord; readonly entities: DxfRecord[] }>;
  readonly entities: readonly DxfRecord[];
  /** Some insertion of a block is clipped to a boundary. */
  readonly hasClipping: boolean;
}

export function parseDxf(text: string): DxfFile {
  const sections = readSections(text);
  const recordsOf = (section: string, type: string): DxfRecord[] =>
    sections.get(section)?.filter((record) => record.type === type) ?? [];
  const blocks = new Map<string, { header: DxfRecord; entities: DxfRecord[] }>();
  let entities: DxfRecord[] = [];
  for (const record of withVerticesAttached(sections.get('BLOCKS'))) {
    if (record.type === 'BLOCK')
      blocks.set(record.text(2).toUpperCase(), { header: record, entities: (entities = []) });
    else entities.push(record);
  }
  return {
    unitCode: recordsOf('HEADER', '$INSUNITS').at(0)?.number(70),
    layers: new Map(recordsOf('TABLES', 'LAYER').map((layer) => [layer.text(2).toUpperCase(), layer])),
    blocks,
    entities: withVerticesAttached(sections.get('ENTITIES')),
    hasClipping: recordsOf('OBJECTS', 'SPATIAL_FILTER').length > 0,
  };
}
