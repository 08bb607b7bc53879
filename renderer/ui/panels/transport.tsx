import { Pause, Play, StepBack, StepForward } from 'lucide-preact';
import type { JSX } from 'preact';
import { InputError } from '../../../shared/errors';
import { useApp } from '../context/app-context';
import { CommandButton, IconButton } from '../context/command-buttons';
import { Segmented } from '../../kit/controls/buttons';
import { Slider, TextInput } from '../../kit/controls/fields';
import { readQuantity } from '../../../shared/formula/quantity';
import { parameterNote } from '../../teaching/lessons/page';

const SPEEDS = [0.25, 0.5, 1, 2, 4];

/** Takes a fraction too, as 1/3 is what a teacher wants to type. */
function readT(text: string): number {
  const t = readQuantity(text);
  if (!(t >= 0 && t <= 1)) throw new InputError('give a number from 0 to 1');
  return t;
}

/** It comes first in its bar, so that it stays under the pointer when the other controls change. */
function CurveSwitch(): JSX.Element {
  return (
    <div class="curve-switch">
      <Segmented label="The curve that is shown">
        <CommandButton command="lesson.mine">My curve</CommandButton>
        <CommandButton command="lesson.example">Example</CommandButton>
      </Segmented>
      <CommandButton command="lesson.keep">Keep this curve</CommandButton>
    </div>
  );
}

function Parameter(): JSX.Element {
  const { lecture, workspace } = useApp();
  const { t } = workspace.documents.lesson.value;
  const note = lecture.page.value && parameterNote(lecture.page.value);
  return (
    <>
      <div id="t-value">
        <i>t</i> =
        <TextInput
          label="t"
          text={t.toFixed(3)}
          onCommit={(text) => lecture.apply({ t: readT(text) })}
          onStep={lecture.stepT}
        />
      </div>
      <div class="scrubber">
        <Slider label="t" min={0} max={1} step={0.001} value={t} onInput={lecture.setT} />
        <span class="note" id="segment-t">
          {note}
        </span>
      </div>
    </>
  );
}

export function Transport(): JSX.Element {
  const { playing, speed } = useApp().lecture;
  return (
    <div class="transport" role="group" aria-label="The curve and the parameter t">
      <CurveSwitch />
      <IconButton command="lesson.back" icon={StepBack} />
      <IconButton command="lesson.play" icon={playing.value ? Pause : Play} />
      <IconButton command="lesson.forward" icon={StepForward} />
      <Parameter />
      <select
        aria-label="Speed"
        title="Speed"
        value={speed.value}
        onChange={({ currentTarget }) => (speed.value = Number(currentTarget.value))}
      >
        {SPEEDS.map((factor) => (
          <option key={factor} value={factor}>
            {factor}×
          </option>
        ))}
      </select>
    </div>
  );
}
