// The text of test.txt and sample.off, made by the writers that save them.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { joinChunks } from '../../../shared/formats/common/chunks';
import { exportMesh } from '../../../shared/formats/export';
import { writePoints } from '../../../shared/formats/points/write';
import { countShape } from '../../../shared/surface/count';
import type { Shape } from '../../../shared/surface/types';
import { LongList } from '../../kit/controls/long-list';
import { formatNumber } from '../../kit/numbers';
import type { MeshPart } from '../../teaching/lessons/types';
import { NEW_DESIGN } from '../../../shared/document/document';
import { describeError } from '../../../shared/errors';

/** Writing out more than this on every move of a drag would be felt. */
const MOST_LISTED_VERTICES = 20_000;
const OFF_HEADER_LINES = 2;

const linesOf = (chunks: Iterable<Uint8Array>): string[] =>
  new TextDecoder().decode(joinChunks(chunks)).trimEnd().split('\n');

interface ListingProps {
  readonly name: string;
  readonly lines: readonly string[];
  readonly visible: number;
  readonly partOn: (line: number) => MeshPart | null;
  /** The number by which the file's own faces know the line. */
  readonly numberOf: (line: number) => string;
  readonly lit?: number;
  readonly pointAt?: (part: MeshPart | null) => void;
}

function Listing({ name, lines, visible, partOn, numberOf, lit, pointAt }: ListingProps): JSX.Element {
  const point = (line: number | null): void => pointAt?.(line === null ? null : partOn(line));
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    if (!step) return;
    event.preventDefault();
    const next = lit === undefined ? lines.findIndex((_, i) => partOn(i)) : lit + step;
    if (lines[next] && partOn(next)) point(next);
  };
  const row = (i: number): JSX.Element => (
    <div key={i} class="listing-line" data-lit={i === lit} onPointerEnter={() => point(i)}>
      <span>{numberOf(i)}</span>
      <code>{lines[i]}</code>
    </div>
  );
  return (
    <div
      class="listing"
      onPointerLeave={() => point(null)}
      onFocusOut={() => point(null)}
      onKeyDown={onKeyDown}
    >
      <h2>{name}</h2>
      <LongList label={name} class="lines" count={lines.length} visible={visible} reveal={lit} row={row} />
    </div>
  );
}

export function FileListings({
  shape,
  part,
  pointAt,
}: { shape: Shape; part: MeshPart | null } & Pick<ListingProps, 'pointAt'>): JSX.Element {
  const [text, setText] = useState<{ points: string[]; off: string[]; problem?: string }>({
    points: [],
    off: [],
  });
  const { vertices } = countShape(shape);
  const [outline] = shape.outlines;
  const n = outline.count;
  useEffect(() => {
    if (vertices > MOST_LISTED_VERTICES) return;
    const points = Array.from(writePoints({ ...outline, dimension: 2 }), ({ bytes }) => bytes.slice());
    exportMesh('off', { shape }, NEW_DESIGN.material)
      .then((off) => setText({ points: linesOf(points), off: linesOf(off) }))
      .catch((error: unknown) => setText({ points: [], off: [], problem: describeError(error) }));
  }, [shape]);
  useEffect(() => () => pointAt?.(null), []);
  if (vertices > MOST_LISTED_VERTICES) {
    return (
      <p class="note">
        The files are listed for up to {formatNumber(MOST_LISTED_VERTICES)} vertices. Lower d or the number of
        samples.
      </p>
    );
  }
  if (text.problem) return <p class="warning">{text.problem}</p>;

  const firstFace = OFF_HEADER_LINES + vertices;
  const partOn = (line: number): MeshPart | null => {
    if (line < OFF_HEADER_LINES) return null;
    const [kind, index, rows] =
      line < firstFace
        ? (['vertex', line - OFF_HEADER_LINES, n] as const)
        : (['face', line - firstFace, n - 1] as const);
    return { kind, row: index % rows, column: Math.floor(index / rows) };
  };
  const lit =
    part &&
    (part.kind === 'face'
      ? firstFace + part.column * (n - 1) + part.row
      : OFF_HEADER_LINES + part.column * n + part.row);
  const numberOf = (line: number): string =>
    line < OFF_HEADER_LINES ? '' : line < firstFace ? `v${line - OFF_HEADER_LINES}` : `f${line - firstFace}`;
  return (
    <div class="listings" aria-busy={text.off.length === 0}>
      <Listing
        name="test.txt"
        lines={text.points}
        visible={6}
        partOn={(row) => ({ kind: 'sample', row, column: 0 })}
        numberOf={String}
        lit={part?.row}
        pointAt={pointAt}
      />
      <Listing
        name="sample.off"
        lines={text.off}
        visible={9}
        partOn={partOn}
        numberOf={numberOf}
        lit={lit ?? undefined}
        pointAt={pointAt}
      />
    </div>
  );
}
