import { Maximize2, Minimize2 } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useApp } from '../context/app-context';
import { IconButton } from '../context/command-buttons';
import { Pane } from '../../panes/pane/pane';
import type { PaneName, StagePart } from '../../panes/overlay';

export function EnlargeButton({ part }: { part: StagePart }): JSX.Element {
  const isEnlarged = useApp().view.enlarged.value === part;
  return <IconButton command={`enlarge.${part}`} icon={isEnlarged ? Minimize2 : Maximize2} />;
}

/** A pane of the app. One that is not on the stage is only hidden, so that its WebGL context lasts. */
export function StagePane(props: {
  name: PaneName;
  description: string;
  children: ComponentChildren;
}): JSX.Element {
  const app = useApp();
  const { attempt } = app.workspace.messages;
  return (
    <Pane
      {...props}
      content={app[props.name]}
      hidden={!app.lecture.stage.value.includes(props.name)}
      view={app.view}
      gestures={app.gestures}
      attempt={attempt}
      showMenu={() => attempt(() => app.host.call('showContextMenu', props.name))}
    />
  );
}
