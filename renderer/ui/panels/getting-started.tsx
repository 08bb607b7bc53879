import type { JSX } from 'preact';
import { NEW_DESIGN } from '../../../shared/document/document';
import { useApp } from '../context/app-context';
import { CommandButton } from '../context/command-buttons';
import { Section } from '../../kit/controls/layout';

const STARTING_POINTS = [
  ['lesson.contents', 'A lesson', 'Step by step'],
  ['file.examples', 'An object', 'To shape, to print'],
  ['curve.formula', 'A formula', 'Area and volume'],
  ['file.checkMesh', 'A mesh', 'To check or mark'],
] as const;

/** Suggestions for a first step, shown until the user has begun on something. */
export function GettingStarted(): JSX.Element | null {
  const { workspace, lecture } = useApp();
  if (workspace.editor.settledProfile.value !== NEW_DESIGN.profile || lecture.isOpen.value) return null;
  return (
    <Section title="Or start with">
      <div class="getting-started">
        {STARTING_POINTS.map(([command, name, use]) => (
          <CommandButton key={command} command={command} class="card">
            <strong>{name}</strong>
            <span>{use}</span>
          </CommandButton>
        ))}
      </div>
    </Section>
  );
}
