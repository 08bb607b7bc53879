import { Pause, Play, StepBack, StepForward } from 'lucide-preact';
import type { JSX } from 'preact';
import { IconButton } from '../controls/buttons';
import { Slider } from '../controls/fields';
import { lesson } from '../state/history';
import { situation } from './active';
import { playing, setT, speed } from './playback';

const SPEEDS = [0.25, 0.5, 1, 2, 4];

export function Transport(): JSX.Element {
  const { t } = lesson.value;
  // The formulas use the t of one segment, which on a chain is not the slider's.
  const now = situation.value;
  return (
    <div class="transport" role="group" aria-label="The parameter t">
      <IconButton command="lesson.back" icon={StepBack} />
      <IconButton command="lesson.play" icon={playing.value ? Pause : Play} />
      <IconButton command="lesson.forward" icon={StepForward} />
      <span id="t-value">
        <i>t</i> = {t.toFixed(3)}
      </span>
      {now && now.chain.length > 1 && (
        <span class="note" id="segment-t">
          {now.localT.toFixed(3)} of segment {now.index + 1}
        </span>
      )}
      <Slider label="t" min={0} max={1} step={0.001} value={t} onInput={setT} />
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
