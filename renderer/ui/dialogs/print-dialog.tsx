import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { isExercise } from '../../../shared/document/document';
import { InputError } from '../../../shared/errors';
import { isSolid } from '../../../shared/surface/settings';
import { resize } from '../../host/jobs/edits';
import type { PrintPlan } from '../../host/jobs/plan-print';
import { Checkbox, ChoiceField, NumberField } from '../../kit/controls/fields';
import { Facts } from '../../kit/controls/layout';
import { formatNumber } from '../../kit/numbers';
import type { PrintChoice } from '../../workspace/export';
import { useApp } from '../context/app-context';
import { figureText, PRINT_FIGURES, VASE_MODE, warningsOf } from '../context/print-facts';
import { useJob } from '../context/use-job';
import { Dialog, type Close } from './dialog';

/** In mm. A formula whose own numbers are in this range prints at 1 mm a unit, and any other at the usual height. */
const HEIGHT = { least: 10, usual: 50, most: 300 };

const firstHeight = (own = 0): number =>
  own >= HEIGHT.least && own <= HEIGHT.most ? Number(own.toPrecision(6)) : HEIGHT.usual;

function PlanFacts({ plan: { size, verdict, notices } }: { plan: PrintPlan }): JSX.Element {
  return (
    <>
      <Facts
        facts={[
          ['Size', `${formatNumber(size.height, 5)} mm high, ${formatNumber(size.diameter, 5)} mm across`],
          ...PRINT_FIGURES.map(({ key, name }) => [name, figureText(verdict, key)] as const),
        ]}
      />
      {warningsOf(verdict, notices).map((text) => (
        <p key={text} class="note warning">
          {text}
        </p>
      ))}
    </>
  );
}

interface Props {
  readonly format: string;
  readonly startsWithLid: boolean;
  readonly close: Close<PrintChoice>;
}

/** The print check, just before a file for printing is written. An open surface is offered as a solid only if it makes one. */
export function PrintDialog({ format, startsWithLid, close }: Props): JSX.Element {
  const { editor, sizing, printCheck } = useApp().workspace;
  const design = editor.settled.value;
  const { surface } = design;
  const [height, setHeight] = useState(
    isExercise(design) ? firstHeight(sizing.size.value?.height) : undefined,
  );
  const [turnedOver, setTurnedOver] = useState(surface.turnedOver ?? false);
  const [lid, setLid] = useState(startsWithLid);
  const printer = printCheck.printer.value;
  const request = useMemo(() => ({ design, printer, height, turnedOver, lid }), [height, turnedOver, lid]);
  const { result: plan, error, busy } = useJob('planPrint', request);
  // An answer that is given while the check is running waits for it.
  const [isConfirmed, setConfirmed] = useState(false);
  useEffect(() => {
    if (!isConfirmed || busy) return;
    if (plan) close({ changes: plan.changes, lid });
    else setConfirmed(false);
  }, [isConfirmed, busy]);
  const isOpen = !isSolid(surface);
  function takeHeight(typed: number): void {
    if (!(typed > 0)) throw new InputError('a size must be more than 0');
    setHeight(typed);
  }
  const keepOpen = (): void =>
    close({ changes: height ? resize(design, { size: { height } }).parts : {}, lid: false });
  return (
    <Dialog
      title={isOpen ? 'This Is an Open Surface' : `Export as ${format}`}
      onCancel={() => close(null)}
      confirm={
        error
          ? undefined
          : {
              label: isOpen ? 'Export as Solid' : 'Export',
              run: () => setConfirmed(true),
            }
      }
      otherButton={
        isOpen && (
          <button type="button" onClick={keepOpen}>
            Keep It Open
          </button>
        )
      }
    >
      {isOpen && (
        <p>
          {format} is for printing, but this surface has no thickness, so a slicer would have to guess what is
          inside.
          {!error &&
            ' A solid prints as it is. For a hollow one, cancel and choose Vessel on the Surface tab.'}
        </p>
      )}
      {surface.wall !== null && surface.lid && (
        <ChoiceField
          label="Part"
          options={[
            [false, 'Vessel'],
            [true, 'Lid'],
          ]}
          value={lid}
          onChoose={setLid}
        />
      )}
      {height !== undefined && (
        <>
          <NumberField label="Height" unit="mm" step={5} value={height} onCommit={takeHeight} />
          <p class="note">The document takes this size. Undo makes it an exercise again.</p>
        </>
      )}
      <div class="print-plan" aria-busy={busy}>
        {error && (
          <p class="field-problem">
            It cannot be made{isOpen && ' solid'}: {error}.
          </p>
        )}
        {plan ? <PlanFacts plan={plan} /> : !error && <p class="note">Checking…</p>}
      </div>
      {!error && !lid && (
        <Checkbox
          label={
            plan?.verdict.isBetterTurnedOver && !busy
              ? 'Turn Over (it prints better the other way up)'
              : 'Turn Over'
          }
          checked={turnedOver}
          onChange={setTurnedOver}
        />
      )}
      {surface.wall !== null && !lid && <p class="note">{VASE_MODE}</p>}
    </Dialog>
  );
}
