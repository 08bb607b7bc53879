import type { JSX } from 'preact';
import { useApp } from '../context/app-context';
import { Choices } from '../../kit/controls/buttons';
import { Checkbox, Row, Slider } from '../../kit/controls/fields';
import type { CoursePage } from '../../teaching/lessons/page';
import { formatNumber } from '../../kit/numbers';

/** A step's sliders, choices, tick boxes and buttons. */
export function Controls({ page: { controls, situation: now, slide } }: { page: CoursePage }): JSX.Element {
  const { lecture, workspace } = useApp();
  const set = (name: string) => (value: number | boolean | string) =>
    lecture.apply({ options: { [name]: value } });
  return (
    <div class="controls">
      {controls.map(
        ({ name, label, range }) =>
          range && (
            <Row key={name} label={label}>
              <Slider label={label} {...range(now)} value={now.value(name)} onInput={set(name)} />
              <span class="aside">{formatNumber(now.value(name), 3)}</span>
            </Row>
          ),
      )}
      {controls.map(
        ({ name, label, choices }) =>
          choices && (
            <Choices
              key={name}
              label={label}
              options={Object.entries(choices)}
              value={now.choice(name)}
              onChoose={set(name)}
            />
          ),
      )}
      <div class="overlays">
        {controls.map(
          ({ name, label, range, choices }) =>
            !range &&
            !choices && <Checkbox key={name} label={label} checked={now.shows(name)} onChange={set(name)} />,
        )}
        {slide?.actions?.map(({ label, change }) => (
          <button
            key={label}
            type="button"
            onClick={() => workspace.messages.attempt(() => lecture.apply(change()))}
          >
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}
