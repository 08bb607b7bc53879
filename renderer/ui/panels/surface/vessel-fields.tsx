import type { JSX } from 'preact';
import { InputError } from '../../../../shared/errors';
import { filledTo } from '../../../../shared/surface/fill';
import { asDrawn } from '../../../../shared/surface/turn-over';
import { ChoiceField, NumberField } from '../../../kit/controls/fields';
import { formatNumber } from '../../../kit/numbers';
import type { Workspace } from '../../../workspace/workspace';
import { useApp } from '../../context/app-context';
import { rounded } from './size-fields';

const CLOSURES = [
  ['closed', 'Closed'],
  ['hole', 'Hole'],
  ['open', 'Open'],
] as const;
const CLOSED_ENDS = [
  ['bottom', 'Bottom'],
  ['top', 'Top'],
] as const;
const RIMS = [
  ['flat', 'Flat'],
  ['round', 'Round'],
] as const;

type Closure = (typeof CLOSURES)[number][0];

/** A floor and a hole come back as they were, though an open end saves neither. */
export function setClosure({ editor, documents, model, sizing }: Workspace, closure: Closure): void {
  const history = documents.shown.value;
  const { floor, hole, open } = editor.surface.value;
  const before = setAside.get(history);
  const kept = { floor: open ? before?.floor : floor, hole: hole ?? before?.hole };
  setAside.set(history, kept);
  const usualHole = Number((model.extent().radius / 6).toPrecision(1));
  sizing.setSurface({
    open: closure === 'open' || undefined,
    hole: closure === 'hole' ? (kept.hole ?? usualHole) : undefined,
    floor: closure === 'open' ? undefined : kept.floor,
  });
}

const setAside = new WeakMap<object, { floor?: number; hole?: number }>();

export function WallField({ wall }: { wall: number }): JSX.Element {
  const { model, sizing } = useApp().workspace;
  const mouth = model.isPending.value ? undefined : model.settled.value.shape?.mouth;
  return (
    <div class="wall">
      <NumberField
        label="Wall"
        unit="mm"
        step={0.2}
        value={wall}
        onCommit={(value) => sizing.setSurface({ wall: value })}
      >
        {mouth && (
          <span id="mouth" class="aside" title="The inside diameter of the mouth">
            Mouth Ø {formatNumber(mouth)} mm
          </span>
        )}
      </NumberField>
    </div>
  );
}

function FillField(): JSX.Element | null {
  const { model, sizing, printCheck } = useApp().workspace;
  const { fillHeight } = printCheck;
  const { shape } = model.settled.value;
  const { height, capacity } = sizing.size.value ?? {};
  if (!shape || !height || !capacity) return null;
  function setFill(value: number): void {
    if (value < 0) throw new InputError('a fill line cannot lie below the ground');
    fillHeight.value = value;
  }
  return (
    <NumberField label="Fill line" unit="mm" value={fillHeight.value ?? rounded(height)} onCommit={setFill}>
      <span class="aside">
        {formatNumber(filledTo(asDrawn(shape), fillHeight.value ?? height).millilitres)} ml
      </span>
    </NumberField>
  );
}

/** A vessel's closed end and its rim. */
export function FloorFields({ wall }: { wall: number }): JSX.Element {
  const { workspace } = useApp();
  const { floor, hole, open, rim = 'flat', closedEnd = 'bottom' } = workspace.editor.surface.value;
  const set = workspace.sizing.setSurface;
  const { attempt } = workspace.messages;
  return (
    <>
      <ChoiceField
        label="Floor at"
        options={CLOSED_ENDS}
        value={closedEnd}
        onChoose={(end) => attempt(() => set({ closedEnd: end === 'top' ? end : undefined }))}
      />
      <ChoiceField<Closure>
        label={closedEnd === 'top' ? 'Top' : 'Bottom'}
        options={CLOSURES}
        value={open ? 'open' : hole ? 'hole' : 'closed'}
        onChoose={(closure) => attempt(() => setClosure(workspace, closure))}
      />
      {!open && (
        <NumberField
          label="Floor"
          unit="mm"
          step={0.5}
          value={floor ?? wall}
          onCommit={(value) => set({ floor: value })}
        />
      )}
      {hole && <NumberField label="Hole" unit="mm" value={hole} onCommit={(value) => set({ hole: value })} />}
      {closedEnd === 'bottom' && <FillField />}
      <ChoiceField
        label="Rim"
        options={RIMS}
        value={rim}
        onChoose={(value) => attempt(() => set({ rim: value === 'flat' ? undefined : value }))}
      />
    </>
  );
}
