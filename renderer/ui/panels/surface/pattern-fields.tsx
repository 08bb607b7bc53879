import type { JSX } from 'preact';
import { dipOf, PatternField } from '../../../../shared/surface/pattern/field';
import { usualPattern } from '../../../../shared/surface/settings';
import { PATTERN_KINDS, type Pattern } from '../../../../shared/surface/types';
import { capitalised } from '../../../../shared/words';
import { NumberInput, Row, Slider } from '../../../kit/controls/fields';
import { useApp } from '../../context/app-context';

/** The section of each kind on a radius of 10, from the pattern's own map. */
function sectionPoints(kind?: Pattern['kind']): string {
  const pattern = kind && { kind, count: 6, depth: 3.5 };
  const depth = pattern ? new PatternField(pattern, 0, 1, 0, []).depthAt(10, 0) : 0;
  return Array.from({ length: 96 }, (_, i) => {
    const radius = 10 - (pattern ? depth * dipOf(pattern, ((i * pattern.count) / 96) % 1) : 0);
    return [Math.cos, Math.sin].map((part) => (radius * part((i * Math.PI) / 48)).toFixed(2)).join();
  }).join(' ');
}

interface SettingProps {
  readonly pattern: Pattern;
  readonly name: 'count' | 'depth' | 'twist' | 'fade';
  readonly unit?: string;
  /** Of the slider. The field takes more. */
  readonly range: readonly [min: number, max: number, step: number];
}

function Setting({ pattern, name, unit, range: [min, max, step] }: SettingProps): JSX.Element {
  const { editor, sizing, messages } = useApp().workspace;
  const value = pattern[name] ?? 0;
  const label = name === 'count' && pattern.kind === 'polygon' ? 'Sides' : capitalised(name);
  // A twist or a fade of 0 is not saved.
  const changed = (to: number): Pattern => ({
    ...pattern,
    [name]: to || (name === 'twist' || name === 'fade' ? undefined : to),
  });
  function rest(): void {
    const { pattern: previewed } = editor.surface.value;
    messages.attempt(() => sizing.setSurface({ pattern: previewed }));
    editor.cancelPreview();
  }
  return (
    <Row label={label}>
      <Slider
        label={`${label} slider`}
        {...{ min, max, step, value }}
        onInput={(to) =>
          editor.preview({ surface: { ...editor.settled.value.surface, pattern: changed(to) } })
        }
        onRest={rest}
      />
      <NumberInput
        {...{ label, unit, step, value }}
        onCommit={(to) => sizing.setSurface({ pattern: changed(to) })}
      />
    </Row>
  );
}

export function PatternFields(): JSX.Element {
  const { workspace } = useApp();
  const { editor, model, sizing, messages } = workspace;
  const { pattern } = editor.surface.value;
  const { height, radius } = model.extent();
  function choose(kind?: Pattern['kind']): void {
    if (!kind) return sizing.setSurface({ pattern: undefined });
    const usual = { ...usualPattern(kind), depth: Number((radius / 15).toPrecision(1)) || 1 };
    const isAlike = pattern && (pattern.kind === 'polygon') === (kind === 'polygon');
    sizing.setSurface({
      pattern: { ...usual, ...pattern, kind, count: isAlike ? pattern.count : usual.count },
    });
  }
  return (
    <div class="pattern">
      <div class="segmented" role="group" aria-label="Pattern">
        {[undefined, ...PATTERN_KINDS].map((kind) => (
          <button
            key={kind}
            type="button"
            aria-pressed={kind === pattern?.kind}
            onClick={() => messages.attempt(() => choose(kind))}
          >
            <svg viewBox="-11 -11 22 22" aria-hidden="true">
              <polygon points={sectionPoints(kind)} />
            </svg>
            {capitalised(kind ?? 'round')}
          </button>
        ))}
      </div>
      {pattern && (
        <>
          <Setting
            pattern={pattern}
            name="count"
            range={pattern.kind === 'polygon' ? [3, 16, 1] : [2, 60, 1]}
          />
          {pattern.kind !== 'polygon' && (
            <Setting pattern={pattern} name="depth" unit="mm" range={[0.1, Math.ceil(radius / 3), 0.1]} />
          )}
          <Setting pattern={pattern} name="twist" unit="°" range={[-360, 360, 5]} />
          <Setting pattern={pattern} name="fade" unit="mm" range={[0, Math.ceil(height / 2), 1]} />
        </>
      )}
    </div>
  );
}
