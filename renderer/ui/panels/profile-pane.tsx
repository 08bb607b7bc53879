import type { JSX } from 'preact';
import { kindOf, type Profile } from '../../../shared/document/profile';
import { useApp } from '../context/app-context';
import type { ProfileView } from '../../panes/profile/profile-view';
import { EnlargeButton, StagePane } from './stage-pane';

function hintFor({ tool, pen }: ProfileView, profile: Profile): string {
  if (tool.value === 'sketch') return 'Draw a new profile in one stroke';
  if (tool.value === 'select') return kindOf(profile).dragHint;
  if (!pen.isDown.value) return 'Click to start anew, or on an end to go on';
  return tool.value === 'pen' ? 'Click or drag to add points; Enter ends' : 'Click to add points; Enter ends';
}

export function ProfilePane(): JSX.Element {
  const { profile, workspace, lecture } = useApp();
  return (
    <StagePane
      name="profile"
      description="Profile. Tab walks the points, the arrow keys move them, and Enter types their coordinates."
    >
      <header class="pane-header">
        <h2>Profile</h2>
        {!lecture.isAsking.value && <p>{hintFor(profile, workspace.editor.settledProfile.value)}</p>}
        <span class="spacer" />
        <EnlargeButton part="profile" />
      </header>
    </StagePane>
  );
}
