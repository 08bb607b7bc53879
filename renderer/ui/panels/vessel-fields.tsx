import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { isUnitless, type Profile } from '../../../shared/document/profile';
import type { Size } from '../../../shared/document/size';
import { extentOf } from '../../../shared/surface/extent';
import { filledTo } from '../../../shared/surface/fill';
import { formatNumber } from '../../kit/numbers';
import type { SurfaceSettings } from '../../../shared/surface/types';
import { useApp } from '../context/app-context';
import { ChoiceField, NumberField } from '../../kit/controls/fields';

const BOTTOMS = [
  ['closed', 'Closed'],
  ['hole', 'Hole'],
  ['open', 'Open'],
] as const;
const RIMS = [
  ['flat', 'Flat'],
  ['round', 'Round'],
] as const;

const rounded = (value: number): number => Number(value.toPrecision(4));

/** A vessel's bottom and rim. */
export function VesselFields({ wall }: { wall: number }): JSX.Element {
  const { editor, model } = useApp().workspace;
  const { floor, hole, open, rim } = editor.surface.value;
  const set = (fields: Partial<SurfaceSettings>): void => editor.changeSettings('surface', fields);
  const usualHole = (): number => Number((model.extent().radius / 6).toPrecision(1));
  return (
    <>
      <ChoiceField
        label="Bottom"
        options={BOTTOMS}
        value={open ? 'open' : hole ? 'hole' : 'closed'}
        onChoose={(bottom) =>
          set({
            open: bottom === 'open' || undefined,
            hole: bottom === 'hole' ? (hole ?? usualHole()) : undefined,
            floor: bottom === 'open' ? undefined : floor,
          })
        }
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
      <ChoiceField
        label="Rim"
        options={RIMS}
        value={rim ?? 'flat'}
        onChoose={(value) => set({ rim: value === 'flat' ? undefined : value })}
      />
    </>
  );
}

/** Each keeps the proportions, unless another was typed just before: then that one is kept too. */
export function SizeFields(): JSX.Element | null {
  const { editor, model, messages, reshape, printCheck } = useApp().workspace;
  const { fillHeight } = printCheck;
  const last = useRef<{ size: Size; profile: Profile }>();
  const { shape } = model.settled.value;
  if (!shape) return null;
  const { height, diameter } = extentOf(shape);
  const holds = isUnitless(editor.settledProfile.value) ? null : shape.capacity;
  function setSize(size: Size): void {
    const kept = last.current?.profile === editor.settledProfile.value ? last.current.size : {};
    const note = (): void => void (last.current = { size, profile: editor.settledProfile.value });
    const pending = reshape('resize', { ...kept, ...size });
    if (pending) messages.attempt(() => pending.then(note));
    else note();
  }
  return (
    <>
      <NumberField
        label="Height"
        unit="mm"
        value={rounded(height)}
        onCommit={(value) => setSize({ height: value })}
      />
      <NumberField
        label="Diameter"
        unit="mm"
        value={rounded(diameter)}
        onCommit={(value) => setSize({ diameter: value })}
      />
      {holds !== null && (
        <NumberField
          label="Capacity"
          unit="ml"
          step={10}
          value={rounded(holds)}
          onCommit={(value) => setSize({ capacity: value })}
        />
      )}
      <p class="note">One size keeps the proportions. Type a second, and both hold.</p>
      {holds !== null && (
        <NumberField
          label="Fill line"
          unit="mm"
          value={fillHeight.value ?? rounded(height)}
          onCommit={(value) => (fillHeight.value = value)}
        >
          <span class="aside">
            {formatNumber(filledTo(shape, fillHeight.value ?? height).millilitres)} ml
          </span>
        </NumberField>
      )}
    </>
  );
}
