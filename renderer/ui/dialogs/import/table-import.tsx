import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { NEW_DESIGN, type Design } from '../../../../shared/document/document';
import { positionOf } from '../../../../shared/document/points';
import { chainOf } from '../../../../shared/document/profile';
import { InputError, orRefusal, type Notice } from '../../../../shared/errors';
import { tracePoints } from '../../../../shared/figure/trace';
import { UNITS, type ImportChoice } from '../../../../shared/formats/import/choice';
import { importTable, type ImportedTable } from '../../../../shared/formats/import/from-table';
import type { Table } from '../../../../shared/formats/points/types';
import { excerpt } from '../../../../shared/formats/common/text';
import { axisOf } from '../../../../shared/surface/settings';
import { AxisField } from '../../../kit/controls/axis-field';
import { ChoiceField, Row } from '../../../kit/controls/fields';
import { formatNumber } from '../../../kit/numbers';
import { draftOf } from '../../../workspace/draft';
import type { Close } from '../dialog';
import { ImportDialog, type Choosing } from './import-dialog';
import { PlanFigure } from './plan-figure';

const LISTED_COLUMNS = 100;
const MEANINGS = [
  ['on', 'On the curve, joined by lines'],
  ['through', 'A smooth curve through them'],
  ['control', 'Control points'],
] as const;

function flatImport(table: Table, choice: ImportChoice): ImportedTable | InputError {
  const result = orRefusal(() => importTable(table, choice));
  if (result instanceof InputError) return result;
  if (result.inSpace?.isFlat === false)
    return new InputError('the points do not lie in one plane; choose two columns');
  return { ...result, notices: [...result.notices, ...result.onTurning] };
}

const usableColumns = ({ columns }: Table): number[] =>
  columns.flatMap(({ fault }, i) => (fault ? [] : [i + 1])).slice(0, LISTED_COLUMNS);

/** The header's unit is offered at once, where it can be seen. Columns that cannot be told apart start as the first two. */
function firstChoice(table: Table, given: ImportChoice): { choice: ImportChoice; questions: Notice[] } {
  const isClear = !(flatImport(table, given) instanceof InputError) || usableColumns(table).length < 3;
  const choice = isClear ? given : { ...given, columns: usableColumns(table).slice(0, 2) };
  const result = flatImport(table, choice);
  const unit = result instanceof InputError ? undefined : result.headerUnit;
  const messages = [
    ...(isClear ? [] : ['the file does not say which two columns are the profile, so check them']),
    ...(unit && unit !== 'mm' ? [`the header names the unit ${unit}`] : []),
  ];
  return { choice: { ...choice, unit }, questions: messages.map((message) => ({ message })) };
}

function ColumnsRow({
  table,
  taken,
  choose,
}: { table: Table; taken: readonly number[] } & Pick<Choosing, 'choose'>): JSX.Element {
  const nameOf = (number: number): string => {
    const { name, values } = table.columns[number - 1];
    return name
      ? excerpt(name)
      : `${number}: ${values
          .slice(0, 2)
          .map((value) => formatNumber(value, 3))
          .join(', ')}, …`;
  };
  // Choosing the other's column swaps the two.
  const chosenWith = (i: number, number: number): number[] =>
    taken.map((old, k) => (k === i ? number : old === number ? taken[i] : old));
  return (
    <Row label="Columns">
      {taken.map((number, i) => [
        <span key={`name ${i}`}>{'xy'[i]}</span>,
        <select
          key={i}
          aria-label={`Column for ${'xy'[i]}`}
          value={number}
          onChange={({ currentTarget }) => choose({ columns: chosenWith(i, Number(currentTarget.value)) })}
        >
          {usableColumns(table).map((each) => (
            <option key={each} value={each}>
              {nameOf(each)}
            </option>
          ))}
        </select>,
      ])}
    </Row>
  );
}

function TableFigure({ design: { profile, surface } }: { design: Design }): JSX.Element {
  const [light] = useMemo(() => draftOf(profile, []), [profile]);
  const strip = useMemo(() => tracePoints(chainOf(light)), [light]);
  return <PlanFigure chosen={strip} points={light.points.map(positionOf)} axis={axisOf(surface)} />;
}

interface Props {
  readonly name: string;
  readonly table: Table;
  readonly notices: readonly Notice[];
  readonly given: ImportChoice;
  readonly close: Close<Design>;
}

export function TableImport({ name, table, notices, given, close }: Props): JSX.Element {
  const first = useMemo(() => firstChoice(table, given), [table]);
  const [choice, setChoice] = useState(first.choice);
  const choose: Choosing['choose'] = (parts) => setChoice((old) => ({ ...old, ...parts }));
  const result = useMemo(() => flatImport(table, choice), [choice]);
  const good = result instanceof InputError ? undefined : result;
  const along = choice.about?.along ?? axisOf((good?.design ?? NEW_DESIGN).surface).along;
  const at = choice.about?.at ?? 0;
  const taken = choice.columns ?? good?.columns ?? usableColumns(table).slice(0, 2);
  const { countRow } = table;
  return (
    <ImportDialog
      {...{ name, result, choose, close }}
      notices={[...first.questions, ...notices]}
      figure={good ? <TableFigure design={good.design} /> : <PlanFigure chosen={[]} axis={{ along, at }} />}
    >
      <ColumnsRow table={table} taken={taken} choose={choose} />
      <ChoiceField
        label="Unit"
        options={[
          ...(good?.hasMixedUnits ? ([['own', 'Each its own']] as const) : []),
          ...UNITS.map((unit) => [unit, unit] as const),
        ]}
        value={choice.unit ?? (good?.hasMixedUnits ? 'own' : 'mm')}
        onChoose={(unit) => choose({ unit: UNITS.find((each) => each === unit) })}
      />
      <Row label="Points">
        <select
          aria-label="Points"
          value={choice.meaning ?? good?.meaning}
          onChange={({ currentTarget }) => choose({ meaning: MEANINGS[currentTarget.selectedIndex][0] })}
        >
          {MEANINGS.map(([meaning, text]) => (
            <option key={meaning} value={meaning}>
              {text}
            </option>
          ))}
        </select>
      </Row>
      <AxisField
        axis={{ along, at }}
        unit={choice.unit ?? 'mm'}
        onTurn={(chosen) => choose({ about: { along: chosen } })}
        onMove={(value) => choose({ about: { along, at: value } })}
      />
      {countRow && (
        <ChoiceField
          label="First row"
          options={[
            ['point', 'A point'],
            ['counts', 'Counts'],
          ]}
          value={choice.firstRow ?? (countRow.isLikely ? 'counts' : 'point')}
          onChoose={(firstRow) => choose({ firstRow })}
        />
      )}
    </ImportDialog>
  );
}
