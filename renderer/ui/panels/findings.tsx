import { CircleAlert, CircleCheck, Info } from 'lucide-preact';
import type { JSX } from 'preact';
import type { ReportedFinding } from '../../../shared/check/check-file';
import { asSentence, withSumsUnbroken } from '../../../shared/words';
import { useApp } from '../context/app-context';
import { CommandButton } from '../context/command-buttons';
import { Checkbox } from '../../kit/controls/fields';
import { Section } from '../../kit/controls/layout';

function FindingItem({ finding, isFault }: { finding: ReportedFinding; isFault: boolean }): JSX.Element {
  const { chosen } = useApp().workspace.inspection;
  const isChosen = chosen.value === finding;
  const Icon = isFault ? CircleAlert : Info;
  return (
    <li class={isFault ? 'fault' : undefined}>
      <button
        type="button"
        aria-pressed={isChosen}
        onClick={() => (chosen.value = isChosen ? null : finding)}
      >
        <Icon aria-label={isFault ? 'Fault' : 'Note'} />
        <span>{withSumsUnbroken(finding.message)}</span>
      </button>
      {isChosen && finding.lines.length > 0 && (
        <pre>{finding.lines.map(({ number, text }) => `${number}  ${text}`).join('\n')}</pre>
      )}
    </li>
  );
}

/** What `3d-classroom check` would say of the inspected file. */
function FindingList(): JSX.Element {
  const { report, problem } = useApp().workspace.inspection;
  const found = problem.value ? null : report.value;
  return (
    <div id="findings" aria-live="polite">
      {problem.value && <p class="field-problem">{asSentence(problem.value)}</p>}
      {!problem.value && <p class="note">{found ? asSentence(found.summary) : 'Checking…'}</p>}
      {found?.faults.length === 0 && (
        <p class="verdict good">
          <CircleCheck aria-hidden="true" />
          No fault
        </p>
      )}
      <ul class="findings">
        {found &&
          [...found.faults, ...found.notes].map((finding) => (
            <FindingItem key={finding.message} finding={finding} isFault={found.faults.includes(finding)} />
          ))}
      </ul>
    </div>
  );
}

export function MeshFindings(): JSX.Element {
  const { isComparing, coloured } = useApp().workspace.inspection;
  return (
    <Section title="Findings">
      <div class="buttons">
        <CommandButton command="file.closeMesh">Back to my surface</CommandButton>
        <CommandButton command="file.takeProfile">Take its profile</CommandButton>
      </div>
      <Checkbox
        label="Compare with my curve"
        checked={isComparing.value}
        onChange={(checked) => (isComparing.value = checked)}
      />
      {coloured.value && <p class="note">Blue is on your curve’s surface; orange is furthest from it.</p>}
      <FindingList />
    </Section>
  );
}

export function PointsFindings({ name }: { name: string }): JSX.Element {
  return (
    <Section title={`Findings in ${name}`}>
      <div class="buttons">
        <CommandButton command="file.closeMesh">Stop checking</CommandButton>
      </div>
      <FindingList />
      <p class="note">Type or paste above the control points that the program was given.</p>
    </Section>
  );
}
