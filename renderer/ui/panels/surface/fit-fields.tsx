import type { JSX } from 'preact';
import { usualFit } from '../../../../shared/surface/usual-fit';
import { USUAL_CLEARANCE } from '../../../../shared/surface/settings';
import { ENDS, FIT_KINDS, type End, type Fit } from '../../../../shared/surface/types';
import { capitalised } from '../../../../shared/words';
import { Toggle } from '../../../kit/controls/buttons';
import { NumberField, NumberInput, Row } from '../../../kit/controls/fields';
import { useApp } from '../../context/app-context';
import { CommandButton } from '../../context/command-buttons';

const PURPOSES = { socket: 'A blind hole for a rod', spigot: 'A shoulder that goes into a tube' };

function LidFields(): JSX.Element {
  const { editor, model, sizing } = useApp().workspace;
  const { lid } = editor.surface.value;
  if (!lid)
    return (
      <div class="buttons">
        <CommandButton command="surface.lid">Make a lid</CommandButton>
      </div>
    );
  const depth = lid.depth ?? model.settled.value.shape?.lid?.depth ?? 0;
  return (
    <div class="row">
      <CommandButton command="surface.lid">Lid</CommandButton>
      <div class="row-control" title="How far the lid reaches down over the vessel">
        <NumberInput
          label="Lid depth"
          unit="mm"
          value={depth}
          onCommit={(value) => sizing.setSurface({ lid: { depth: value } })}
        />
        <CommandButton command="file.exportLid" label="Export Lid…">
          Export…
        </CommandButton>
      </div>
    </div>
  );
}

function EndFields({ end }: { end: End }): JSX.Element {
  const { editor, model, sizing } = useApp().workspace;
  const surface = editor.surface.value;
  const { fits = [] } = surface;
  const setFits = (all: readonly Fit[]): void => sizing.setSurface({ fits: all.length ? all : undefined });
  const fitOf = (kind: Fit['kind']): Fit | undefined =>
    fits.find((fit) => fit.kind === kind && fit.end === end);
  const change = (fit: Fit, fields: Partial<Fit>): void =>
    setFits(fits.map((other) => (other === fit ? { ...fit, ...fields } : other)));
  function toggle(kind: Fit['kind']): void {
    const fit = fitOf(kind);
    setFits(
      fit
        ? fits.filter((other) => other !== fit)
        : [...fits, usualFit(kind, end, model.settled.value.shape, surface)],
    );
  }
  const name = editor.axis.value.along === 'y' ? capitalised(end) : end === 'top' ? 'Right end' : 'Left end';
  return (
    <>
      <Row label={name}>
        <div class="buttons" role="group" aria-label={`Fits at the ${end}`}>
          {FIT_KINDS.map((kind) => (
            <Toggle
              key={kind}
              title={PURPOSES[kind]}
              isOn={fitOf(kind) !== undefined}
              onChange={() => toggle(kind)}
            >
              {capitalised(kind)}
            </Toggle>
          ))}
        </div>
      </Row>
      {FIT_KINDS.flatMap((kind) => fitOf(kind) ?? []).map((fit) => (
        <Row key={fit.kind} label={fit.kind === 'socket' ? 'Rod Ø, depth' : 'Tube Ø, length'}>
          <NumberInput
            label={`Diameter of the ${end} ${fit.kind}`}
            unit="mm"
            value={fit.diameter}
            onCommit={(diameter) => change(fit, { diameter })}
          />
          <NumberInput
            label={`${fit.kind === 'socket' ? 'Depth' : 'Length'} of the ${end} ${fit.kind}`}
            unit="mm"
            value={fit.length}
            onCommit={(length) => change(fit, { length })}
          />
        </Row>
      ))}
    </>
  );
}

export function FitFields(): JSX.Element {
  const { editor, sizing } = useApp().workspace;
  const { wall, lid, fits, clearance = USUAL_CLEARANCE } = editor.surface.value;
  return (
    <>
      {wall !== null && <LidFields />}
      {ENDS.map((end) => (
        <EndFields key={end} end={end} />
      ))}
      {(fits ?? (wall !== null && lid)) && (
        <NumberField
          label="Clearance"
          unit="mm"
          step={0.05}
          value={clearance}
          onCommit={(value) => sizing.setSurface({ clearance: value })}
        >
          <span class="aside">on the Ø</span>
        </NumberField>
      )}
    </>
  );
}
