import { Pause, Play, StepBack, StepForward } from 'lucide-preact';
import type { JSX } from 'preact';
import { InputError } from '../../../shared/errors';
import { useApp } from '../context/app-context';
import { CommandButton, IconButton } from '../context/command-buttons';
import { Segmented } from '../../kit/controls/buttons';
import { Slider, TextInput } from '../../kit/controls/fields';
import { readQuantity } from '../../../shared/formula/quantity';
import { formatNumber } from '../../kit/numbers';
import { sliderLead, sliderText } from '../../teaching/lessons/page';
import type { Slider as SlideSlider } from '../../teaching/lessons/types';

const SPEEDS = [0.25, 0.5, 1, 2, 4];

/** Takes a fraction too, as 1/3 is what a teacher wants to type. */
function readT(text: string, { from, to, isWhole, tAt }: SlideSlider): number {
  const value = readQuantity(text);
  if (!(value >= from && value <= to) || (isWhole && !Number.isInteger(value)))
    throw new InputError(
      `give a ${isWhole ? 'whole ' : ''}number from ${formatNumber(from)} to ${formatNumber(to)}`,
    );
  return tAt(value);
}

/** It comes first in its bar, so that it stays under the pointer when the other controls change. */
function CurveSwitch(): JSX.Element {
  const { showsExample, example } = useApp().workspace.documents;
  // An example that is still the lesson's own can be kept from the menu, which leaves the slider its room.
  const isWorthKeeping = showsExample.value && example.value?.canUndo.value;
  return (
    <div class="curve-switch">
      <Segmented label="The curve that is shown">
        <CommandButton command="lesson.mine">My curve</CommandButton>
        <CommandButton command="lesson.example">Example</CommandButton>
      </Segmented>
      {isWorthKeeping && <CommandButton command="lesson.keep">Keep this curve</CommandButton>}
    </div>
  );
}

function Parameter({ slider }: { slider: SlideSlider }): JSX.Element {
  const { lecture, workspace } = useApp();
  const { t } = workspace.documents.lesson.value;
  return (
    <>
      <div id="t-value">
        <span>{sliderLead(slider)}</span>
        <TextInput
          label={slider.name}
          text={sliderText(slider)}
          onCommit={(text) => lecture.apply({ t: readT(text, slider) })}
          onStep={(direction) => lecture.stepT(direction, slider)}
        />
        {slider.unit}
      </div>
      <div class="scrubber">
        <Slider label={slider.name} min={0} max={1} step={0.001} value={t} onInput={lecture.setT} />
        <span class="note" id="segment-t">
          {slider.note}
        </span>
      </div>
    </>
  );
}

function Player({ slider }: { slider: SlideSlider }): JSX.Element {
  const { playing, speed } = useApp().lecture;
  return (
    <>
      <IconButton command="lesson.back" icon={StepBack} />
      <IconButton command="lesson.play" icon={playing.value ? Pause : Play} />
      <IconButton command="lesson.forward" icon={StepForward} />
      <Parameter slider={slider} />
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
    </>
  );
}

/** At the projector the switch is left to its keys and the menu. */
export function Transport(): JSX.Element | null {
  const { lecture, view } = useApp();
  const slider = lecture.page.value?.slider;
  const hasSwitch =
    view.mode.value !== 'presenting' && !lecture.isOwn.value && !lecture.step.value?.standsAlone;
  if (!slider && !hasSwitch) return null;
  return (
    <div class="transport" role="group" aria-label="The curve and the slider">
      {hasSwitch && <CurveSwitch />}
      {slider && <Player slider={slider} />}
    </div>
  );
}
