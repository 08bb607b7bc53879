import { CircleAlert, CircleCheck, CircleHelp, Info } from 'lucide-preact';
import type { JSX } from 'preact';
import type { ReportedFinding } from '../../../shared/check/check-file';
import type { Verdict } from '../../../shared/check/finding';
import { asSentence, capitalised, withSumsUnbroken } from '../../../shared/words';
import { Fold, Section } from '../../kit/controls/layout';
import { useApp } from '../context/app-context';
import { CommandButton } from '../context/command-buttons';
import { TaskFields } from './task-fields';

const ICONS = {
  right: CircleCheck,
  unproven: CircleHelp,
  faulty: CircleAlert,
  fault: CircleAlert,
  doubt: CircleHelp,
  note: Info,
};

export function VerdictLabel({ verdict }: { verdict: Verdict }): JSX.Element {
  const Icon = ICONS[verdict];
  return (
    <strong class="verdict-label" data-verdict={verdict}>
      <Icon aria-hidden="true" />
      {capitalised(verdict)}
    </strong>
  );
}

function FindingItems({ findings }: { findings: readonly ReportedFinding[] }): JSX.Element {
  const { chosen } = useApp().workspace.inspection;
  const items = findings.map((finding) => {
    const { severity, message, lines } = finding;
    const [isChosen, Icon] = [chosen.value === finding, ICONS[severity]];
    return (
      <li key={message} class={severity}>
        <button
          type="button"
          aria-pressed={isChosen}
          onClick={() => (chosen.value = isChosen ? null : finding)}
        >
          <Icon aria-label={capitalised(severity)} />
          <span>{withSumsUnbroken(message)}</span>
        </button>
        {isChosen && lines.length > 0 && (
          <pre>{lines.map(({ number, text }) => `${number}  ${text}`).join('\n')}</pre>
        )}
      </li>
    );
  });
  return <ul class="findings">{items}</ul>;
}

/** What `3d-classroom check` would say of the inspected file. The notes, which change no verdict, are folded away. */
function Findings({ title, isMesh }: { title: string; isMesh: boolean }): JSX.Element {
  const { inspection, marking } = useApp().workspace;
  const { report, problem, task } = inspection;
  const found = problem.value ? null : report.value;
  const notes = found?.notes.filter(({ severity }) => severity === 'note') ?? [];
  const asksForCurve = found?.notes.some(({ kind }) => kind === 'no-reference');
  const isInClass = marking.selected.value !== null;
  return (
    <>
      {/* First, as the height of the findings changes with every number that is typed here. */}
      {!isInClass && (
        <Section title={asksForCurve ? 'Which control points was the program given?' : 'What it should be'}>
          <TaskFields hasSteps={isMesh} />
        </Section>
      )}
      <Section title={title}>
        <div id="findings" aria-live="polite">
          {problem.value && <p class="field-problem">{asSentence(problem.value)}</p>}
          {!problem.value && !found && <p class="note">Checking…</p>}
          {found && (
            <p>
              <VerdictLabel verdict={found.verdict} /> {found.summary.replace(/ (?=.$)/, '\u00a0')}
            </p>
          )}
          {found && (
            <FindingItems
              findings={[...found.faults, ...found.notes].filter((each) => !notes.includes(each))}
            />
          )}
          {found?.basis && <p class="note">{found.basis}</p>}
          {inspection.coloured.value && task.hasCurve.value && (
            <p class="note">Blue is on the curve’s surface; orange is furthest from it.</p>
          )}
        </div>
        {!isInClass && (
          <div class="buttons">
            <CommandButton command="file.closeMesh">
              {isMesh ? 'Back to my surface' : 'Stop checking'}
            </CommandButton>
            {isMesh && <CommandButton command="file.takeProfile">Take its profile</CommandButton>}
          </div>
        )}
      </Section>
      {notes.length > 0 && (
        <Fold title="Notes">
          <FindingItems findings={notes} />
        </Fold>
      )}
    </>
  );
}

export const MeshFindings = (): JSX.Element => <Findings title="Findings" isMesh />;

export const PointsFindings = ({ name }: { name: string }): JSX.Element => (
  <Findings title={`Findings in ${name}`} isMesh={false} />
);
