import { useComputed } from '@preact/signals';
import { CircleCheck, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import * as v from 'valibot';
import { isSampled } from '../../../../shared/document/profile';
import { finenessOf } from '../../../../shared/document/smooth';
import { InputError, type Notice } from '../../../../shared/errors';
import { PRINTER, type Printer } from '../../../../shared/surface/printing/printer';
import { asSentence, counted } from '../../../../shared/words';
import type { Survey } from '../../../host/jobs/display-mesh';
import { NumberInput } from '../../../kit/controls/fields';
import type { Workspace } from '../../../workspace/workspace';
import { useApp } from '../../context/app-context';
import { CommandButton } from '../../context/command-buttons';
import { figureText, PRINT_FIGURES, VASE_MODE, warningsOf } from '../../context/print-facts';
import type { JobState } from '../../context/use-job';
import { areaAndVolume } from './figures';
import { setClosure } from './vessel-fields';

const MENDS: Record<NonNullable<Notice['mend']>, [label: string, run: (workspace: Workspace) => unknown]> = {
  flatten: ['Flatten the base', ({ reshape }) => reshape('flatten')],
  hole: ['Make a hole', (workspace) => setClosure(workspace, 'hole')],
  open: ['Leave it open', (workspace) => setClosure(workspace, 'open')],
  lid: ['Remove the lid', ({ sizing }) => sizing.setSurface({ lid: undefined })],
};

/** Whether a solid with no smoothing has far fewer steps or samples than a print of it would want. */
function showsFacets({ editor }: Workspace): boolean {
  const design = editor.settled.value;
  const { profile, sampling, surface } = design;
  if (surface.smoothAlong || surface.smoothAround) return false;
  const isCoarseAlong = isSampled(profile) && sampling.tolerance === null && sampling.samples < 30;
  return isCoarseAlong || (!surface.pattern && surface.steps < 0.7 * finenessOf(design).steps);
}

/** Always in sight, with a button for what one can mend. */
export function Verdict({ survey: { result, error, busy } }: { survey: JobState<Survey> }): JSX.Element {
  const { workspace } = useApp();
  const { model, printCheck, messages } = workspace;
  const verdict = printCheck.verdict.value;
  const isReshaping = useComputed(() => model.built.value !== model.settled.value);
  if (error) return <p class="field-problem">{asSentence(error)}</p>;
  if (!verdict || isReshaping.value) return <p class="verdict">Checking…</p>;
  const notices = model.notices.value;
  const leaks = !busy && result?.check.watertight === false;
  const warnings = [
    ...(leaks ? [`Not watertight: ${result.check.problems.join(', ')}.`] : []),
    ...warningsOf(verdict, notices),
    ...(verdict.lid ? warningsOf(verdict.lid, []).map((text) => `Lid: ${text}`) : []),
  ];
  const mends = [...new Set(notices.flatMap(({ mend }) => mend ?? []))].map((mend) => MENDS[mend]);
  const isFaceted = showsFacets(workspace);
  return (
    <>
      <p class={`verdict ${warnings.length ? 'warning' : 'good'}`}>
        {warnings.length ? <TriangleAlert aria-hidden="true" /> : <CircleCheck aria-hidden="true" />}
        <span class="spacer">
          {warnings.length ? counted(warnings.length, 'print warning') : 'Ready to print'}
        </span>
        {verdict.isBetterTurnedOver && (
          <button
            type="button"
            title="It prints better the other way up"
            onClick={() =>
              workspace.sizing.setSurface({
                turnedOver: !workspace.editor.surface.value.turnedOver || undefined,
              })
            }
          >
            Turn Over
          </button>
        )}
        {isFaceted && !verdict.isBetterTurnedOver && (
          <CommandButton command="surface.smooth">Smooth it</CommandButton>
        )}
        {!isFaceted && !verdict.isBetterTurnedOver && (
          <span class="aside">{figureText(verdict, 'density')}</span>
        )}
      </p>
      {warnings.length > 0 && (
        <ul class="warnings" tabIndex={0} aria-label="Print warnings">
          {warnings.map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      )}
      {mends.length > 0 && (
        <div class="buttons">
          {mends.map(([label, run]) => (
            <button key={label} type="button" onClick={() => messages.attempt(() => run(workspace))}>
              {label}
            </button>
          ))}
        </div>
      )}
    </>
  );
}

/** Each figure beside its limit. */
export function PrintDetails({ survey }: { survey: JobState<Survey> }): JSX.Element {
  const { host, workspace } = useApp();
  const { printer, verdict } = workspace.printCheck;
  function setLimit(key: keyof Printer, value: number): void {
    const checked = v.safeParse(PRINTER, { ...printer.value, [key]: value });
    if (!checked.success) throw new InputError(checked.issues[0].message);
    printer.value = checked.output;
    workspace.messages.attempt(() => host.call('keepPrinter', checked.output));
  }
  return (
    <>
      <div class="limits">
        {PRINT_FIGURES.map(({ key, name, unit, bound, limit }) => (
          <div key={key} title={limit}>
            <span class="row-label">{name}</span>
            <output class={verdict.value?.faults.some((fault) => fault === key) ? 'warning' : undefined}>
              {verdict.value ? figureText(verdict.value, key) : '…'}
            </output>
            <span class="aside">{bound}</span>
            <NumberInput
              label={limit}
              unit={unit}
              value={printer.value[key]}
              onCommit={(value) => setLimit(key, value)}
            />
          </div>
        ))}
      </div>
      {survey.result && !survey.error && (
        <p class="note measures">
          {areaAndVolume(survey.result).map(([name, value]) => (
            <span key={name}>
              {name} <output aria-label={name}>{value}</output>
            </span>
          ))}
        </p>
      )}
      <div class="buttons">
        <CommandButton command="surface.turnOver" />
        {workspace.editor.surface.value.wall !== null && <span class="note">{VASE_MODE}</span>}
      </div>
    </>
  );
}
