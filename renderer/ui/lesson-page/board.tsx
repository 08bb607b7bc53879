import type { JSX } from 'preact';
import type { Ink } from '../../teaching/lecture/ink';
import type { Board, MeshPart, SummaryBar, TriangleColumn } from '../../teaching/lessons/types';
import type { PaneSize } from '../../panes/pane/painter';
import { CodeView } from './code-view';
import { FileListings } from './file-listings';
import { PlotFigure, type PlotHandling } from './plots';

function Triangle({ columns }: { columns: readonly TriangleColumn[] }): JSX.Element {
  return (
    <div
      class="triangle"
      role="group"
      aria-label="The triangle of values"
      style={{ '--columns': Math.max(columns.length, 3) }}
    >
      {columns.map(({ heading, colour, cells }) => (
        <div key={heading} data-column={heading} style={{ color: colour }}>
          <b>{heading}</b>
          <div>
            {cells.map((cell, i) => (
              <span key={i}>{cell}</span>
            ))}
          </div>
        </div>
      ))}
    </div>
  );
}

function Table({ rows: [headings, ...rows] }: { rows: readonly (readonly string[])[] }): JSX.Element {
  return (
    <table class="comparison">
      <tr>
        {headings.map((heading, i) =>
          heading ? (
            <th key={i} scope="col">
              {heading}
            </th>
          ) : (
            <td key={i} />
          ),
        )}
      </tr>
      {rows.map(([heading, ...cells], row) => (
        <tr key={row}>
          <th scope="row">{heading}</th>
          {cells.map((cell, i) => (
            <td key={i}>{cell}</td>
          ))}
        </tr>
      ))}
    </table>
  );
}

interface Props {
  readonly board: Board;
  readonly size: PaneSize;
  readonly emphasis: number;
  readonly inkOn: Ink['marksOn'];
  readonly handling?: PlotHandling & { readonly pointAt: (part: MeshPart | null) => void };
}

export function BoardView({ board, size, emphasis, inkOn, handling }: Props): JSX.Element {
  if (board.kind === 'triangle') return <Triangle columns={board.columns} />;
  if (board.kind === 'table') return <Table rows={board.rows} />;
  if (board.kind === 'code' && board.beside) {
    const half = { ...size, width: size.width / 2 };
    return (
      <>
        <div class="board large half">
          <BoardView
            board={board.beside}
            size={half}
            emphasis={0.85 * emphasis}
            inkOn={inkOn}
            handling={handling}
          />
        </div>
        <div class="board large half" data-kind="code">
          <CodeView code={board.code} />
        </div>
      </>
    );
  }
  if (board.kind === 'code') return <CodeView code={board.code} />;
  if (board.kind === 'files')
    return <FileListings shape={board.shape} part={board.part} pointAt={handling?.pointAt} />;
  const each = { width: size.width, height: Math.floor(size.height / board.plots.length) };
  return (
    <>
      {board.plots.map((plot, i) => (
        <PlotFigure
          key={i}
          plot={{ ...plot, marks: [...plot.marks, ...inkOn(`plot ${i}`)] }}
          size={each}
          emphasis={emphasis}
          handling={handling}
        />
      ))}
    </>
  );
}

export function SummaryBarView({ summary }: { summary: SummaryBar }): JSX.Element {
  if (summary.kind === 'grades') {
    return (
      <ul class="grades" aria-label={`This join is ${summary.name}`}>
        {Object.entries(summary.holds).map(([grade, holds]) => (
          <li key={grade} data-holds={holds} aria-current={grade === summary.name}>
            {holds ? '✓' : '✗'} {grade}
          </li>
        ))}
      </ul>
    );
  }
  return (
    <div class="parts-bar" role="img" aria-label="The values, laid end to end, make 1">
      {summary.parts.map(
        ({ name, size, colour }) =>
          size > 0.002 && (
            <span key={name} style={{ flexGrow: size, background: colour }}>
              {size > 0.09 && name}
            </span>
          ),
      )}
    </div>
  );
}
