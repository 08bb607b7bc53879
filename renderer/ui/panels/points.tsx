import type { JSX } from 'preact';
import type { PointRole } from '../../../shared/document/kinds/kind';
import { controlPoint, JOINS, positionOf } from '../../../shared/document/points';
import { kindOf } from '../../../shared/document/profile';
import { InputError } from '../../../shared/errors';
import { LARGEST_COORDINATE, WEIGHT_RANGE } from '../../../shared/limits';
import { toUpright } from '../../../shared/surface/axis';
import { CommandButton } from '../context/command-buttons';
import { Segmented } from '../../kit/controls/buttons';
import { NumberField, NumberInput } from '../../kit/controls/fields';
import { Section } from '../../kit/controls/layout';
import { LongList } from '../../kit/controls/long-list';
import { capitalised, counted } from '../../../shared/words';
import { formatNumber } from '../../kit/numbers';
import { useApp } from '../context/app-context';
import type { Studio } from '../../commands/studio';
import type { Editor } from '../../workspace/editor';

const TABLE_ROWS = 8;

/** Only in a chain do the points differ from each other. */
export const ROLE_NAMES: Partial<Record<PointRole, string>> = {
  corner: 'a corner join',
  smooth: 'a smooth join',
  symmetric: 'a symmetric join',
  handle: 'a handle',
};
const ROLE_SIGNS: Partial<Record<PointRole, string>> = {
  corner: '◆',
  smooth: '■',
  symmetric: '■',
  handle: '○',
};

function setCoordinate({ workspace, profile }: Studio, index: number, axis: number, value: number): void {
  if (Math.abs(value) > LARGEST_COORDINATE)
    throw new InputError(`a coordinate can be at most ${formatNumber(LARGEST_COORDINATE)}`);
  const place = positionOf(workspace.editor.profile.value.points[index]).with(axis, value);
  profile.placePoint(index, place);
}

function setWeight({ profile, change }: Editor, index: number, weight: number): void {
  const { min, max } = WEIGHT_RANGE;
  if (weight < min || weight > max)
    throw new InputError(`a weight must be from ${formatNumber(min)} to ${formatNumber(max)}`);
  const { points } = profile.value;
  change({
    profile: {
      ...profile.value,
      points: points.with(index, controlPoint(positionOf(points[index]), weight, points[index].join)),
    },
  });
}

export function SelectedPoint(): JSX.Element {
  const app = useApp();
  const { editor } = app.workspace;
  const { profile, selection } = editor;
  const { points } = profile.value;
  const kind = kindOf(profile.value);
  const [index] = selection.value;
  const single = selection.value.length === 1 ? points[index] : undefined;
  const axis = editor.axis.value;
  const [radius] = single ? toUpright(axis, positionOf(single)) : [0];
  const hasJoins = selection.value.some((i) => kind.joinAt(profile.value, i));
  return (
    <Section
      title={
        single ? `Point ${index}` : index === undefined ? 'Point' : counted(selection.value.length, 'point')
      }
    >
      {index === undefined && <p class="note">Click a red point to type its coordinates.</p>}
      {single && (
        <>
          <NumberField
            id="point-x"
            label="x"
            unit="mm"
            value={single.x}
            onCommit={(x) => setCoordinate(app, index, 0, x)}
          />
          <NumberField
            label="y"
            unit="mm"
            value={single.y}
            onCommit={(y) => setCoordinate(app, index, 1, y)}
          />
          <NumberField
            label="Diameter"
            unit="mm"
            value={2 * Math.abs(radius)}
            onCommit={(diameter) => {
              if (diameter < 0) throw new InputError('a diameter cannot be less than 0');
              const side = radius < 0 ? -1 : 1;
              setCoordinate(app, index, Number(axis.along === 'x'), axis.at + (side * diameter) / 2);
            }}
          />
          {kind.hasWeights && (
            <NumberField
              label="Weight"
              step={0.1}
              value={single.weight ?? 1}
              onCommit={(weight) => setWeight(editor, index, weight)}
            />
          )}
        </>
      )}
      {hasJoins && (
        <Segmented label="Join">
          {JOINS.map((join) => (
            <CommandButton key={join} command={`join.${join}`} />
          ))}
        </Segmented>
      )}
      <div class="buttons">
        <CommandButton command="edit.addControl">Add</CommandButton>
        <CommandButton command="edit.insert">Insert</CommandButton>
        <CommandButton command="edit.delete">Delete</CommandButton>
      </div>
    </Section>
  );
}

export function PointsTable(): JSX.Element {
  const app = useApp();
  const { editor, pointing, messages } = app.workspace;
  const { profile, selection } = editor;
  const { points } = profile.value;
  const roleOf = (i: number): PointRole => kindOf(profile.value).roleOf(profile.value, i);
  const row = (i: number): JSX.Element => (
    <div key={i} class="point-row" data-selected={selection.value.includes(i)}>
      <span title={capitalised(ROLE_NAMES[roleOf(i)] ?? '') || undefined}>
        {i}
        {roleOf(i) in ROLE_SIGNS && <span aria-hidden="true">{ROLE_SIGNS[roleOf(i)]}</span>}
      </span>
      {positionOf(points[i]).map((value, axis) => (
        <NumberInput
          key={axis}
          label={`${'xy'[axis]} of point ${i}`}
          unit="mm"
          value={value}
          // Selecting it would unfold its fields above, and move the table from under the pointer.
          onFocus={() => (pointing.point.value = i)}
          onCommit={(typed) => setCoordinate(app, i, axis, typed)}
        />
      ))}
    </div>
  );
  return (
    <>
      <div class="point-row heading" aria-hidden="true">
        <span />
        <span>x</span>
        <span>y</span>
      </div>
      <LongList
        label="Points"
        class="points"
        count={points.length}
        visible={TABLE_ROWS}
        reveal={selection.value[0]}
        row={row}
      />
      <div class="buttons">
        {(['copy', 'paste'] as const).map((action) => (
          <button
            key={action}
            type="button"
            title="Tab-separated rows, as spreadsheets take them"
            onClick={() => messages.attempt(() => app.host.call('useClipboard', action))}
          >
            {action === 'copy' ? 'Copy table' : 'Paste table'}
          </button>
        ))}
      </div>
    </>
  );
}
