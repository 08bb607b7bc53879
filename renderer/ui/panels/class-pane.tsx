import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { decidingFinding } from '../../../shared/check/class/assessment';
import { tallyOf } from '../../../shared/check/results';
import { asSentence, counted } from '../../../shared/words';
import { fromFiles } from '../../commands/handed-in';
import type { ClassRow } from '../../workspace/marking';
import { useApp } from '../context/app-context';
import { CommandButton, IconButton } from '../context/command-buttons';
import { VerdictLabel } from './findings';
import { TaskFields } from './task-fields';

/** The page's own file input, which alone can choose a folder in every browser. */
function ChooseButton({ isFolder, children }: { isFolder: boolean; children: string }): JSX.Element {
  const { host, workspace } = useApp();
  const input = useRef<HTMLInputElement>(null);
  function onChange({ currentTarget }: JSX.TargetedEvent<HTMLInputElement>): void {
    const files = fromFiles(Array.from(currentTarget.files ?? []), host.folderOf);
    currentTarget.value = '';
    if (files.length) workspace.messages.attempt(() => workspace.marking.open(files));
  }
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple
        onChange={onChange}
        {...(isFolder && { webkitdirectory: true })}
      />
    </>
  );
}

function StudentRow({
  row,
  isSelected,
  showsFile,
}: {
  row: ClassRow;
  isSelected: boolean;
  showsFile: boolean;
}): JSX.Element {
  const { marking, messages } = useApp().workspace;
  const element = useRef<HTMLTableRowElement>(null);
  useLayoutEffect(
    () => void (isSelected && element.current?.scrollIntoView({ block: 'nearest' })),
    [isSelected],
  );
  const mark = row.mark.value;
  const finding = mark && asSentence(decidingFinding(mark)?.what ?? mark.summary);
  return (
    <tr
      ref={element}
      id={isSelected ? 'selected-student' : undefined}
      aria-selected={isSelected}
      onClick={() => messages.attempt(() => marking.select(row))}
    >
      <td class="thumbnail">{mark?.picture && <img src={mark.picture} alt="" />}</td>
      <th scope="row" title={row.path}>
        <bdi>{row.student}</bdi>
        {showsFile && <bdi class="note">{row.path.slice(row.path.lastIndexOf('/') + 1)}</bdi>}
      </th>
      <td>{mark && <VerdictLabel verdict={mark.verdict} />}</td>
      <td class="finding" title={finding ?? undefined}>
        {finding ?? 'Not checked yet.'}
      </td>
    </tr>
  );
}

function ClassTable(): JSX.Element {
  const { marking, messages } = useApp().workspace;
  const [rows, selected] = [marking.rows.value, marking.selected.value];
  const filesOf = new Map<string, number>();
  for (const { student } of rows) filesOf.set(student, (filesOf.get(student) ?? 0) + 1);
  const keys = new Map(marking.roster.value?.map((row, i) => [row, i]));

  function onKeyDown(event: KeyboardEvent): void {
    const at = selected ? rows.indexOf(selected) : -1;
    const moves: Record<string, number> = {
      ArrowDown: at + 1,
      ArrowRight: at + 1,
      ArrowUp: at - 1,
      ArrowLeft: at - 1,
      Home: 0,
      End: rows.length - 1,
    };
    if (!(event.key in moves)) return;
    event.preventDefault();
    const row = rows[Math.max(0, Math.min(moves[event.key], rows.length - 1))];
    if (row !== selected) messages.attempt(() => marking.select(row));
  }
  return (
    <table
      role="grid"
      aria-label="The class, worst first"
      aria-activedescendant={selected ? 'selected-student' : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <tbody>
        {rows.map((row) => (
          <StudentRow
            key={keys.get(row)}
            row={row}
            isSelected={row === selected}
            showsFile={filesOf.get(row.student) !== 1}
          />
        ))}
      </tbody>
    </table>
  );
}

function ClassFooter(): JSX.Element {
  const { rows, unchecked, isStopped } = useApp().workspace.marking;
  const { length: all } = rows.value;
  return (
    <footer>
      <p id="tally" role="status" aria-busy={unchecked.value > 0 && !isStopped.value}>
        {tallyOf(rows.value.flatMap(({ mark }) => mark.value ?? []))}
        {isStopped.value && unchecked.value > 0 && `, ${unchecked.value} not checked`}
      </p>
      {unchecked.value > 0 ? (
        <div class="buttons">
          <progress aria-label="Checking the class" value={all - unchecked.value} max={all} />
          <button type="button" onClick={() => (isStopped.value = !isStopped.value)}>
            {isStopped.value ? 'Go on' : 'Cancel'}
          </button>
        </div>
      ) : (
        <div class="buttons">
          <CommandButton command="file.saveMarks">Save marks…</CommandButton>
          <CommandButton command="file.saveFeedback">Save feedback…</CommandButton>
        </div>
      )}
    </footer>
  );
}

export function ClassPane(): JSX.Element {
  const count = useApp().workspace.marking.roster.value?.length ?? 0;
  return (
    <section id="class-pane" aria-label="Class">
      <header>
        <h2>{count ? `Class of ${counted(count, 'file')}` : 'Mark a class'}</h2>
        <IconButton command="file.closeClass" icon={X} />
      </header>
      <TaskFields />
      {count ? <ClassTable /> : null}
      {count ? (
        <ClassFooter />
      ) : (
        <div class="drop-here">
          <p>Drop the class’s folder here, or its files, or the zip from your course site.</p>
          <ChooseButton isFolder>Choose a folder…</ChooseButton>
          <ChooseButton isFolder={false}>Choose files or a zip…</ChooseButton>
        </div>
      )}
    </section>
  );
}
