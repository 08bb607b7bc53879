import type { JSX } from 'preact';
import { kindOf } from '../../../shared/document/profile';
import { withoutNoise } from '../../../shared/rounding';
import type { Axis } from '../../../shared/surface/axis';
import { withAxis } from '../../../shared/surface/settings';
import { useApp } from '../context/app-context';
import { AxisField } from '../../kit/controls/axis-field';

export function AxisRow(): JSX.Element {
  const { workspace, fitViews } = useApp();
  const { profile, surface, axis, change } = workspace.editor;
  // An exercise keeps its own units after it has been given a size.
  const unit = kindOf(profile.value).unitsOf(profile.value)[Number(axis.value.along === 'x')];
  function setAxis(next: Axis): void {
    change({ surface: withAxis(surface.value, next) });
    fitViews();
  }
  return (
    <AxisField
      axis={{ ...axis.value, at: withoutNoise(axis.value.at / unit) }}
      onTurn={(along) => setAxis({ along, at: 0 })}
      onMove={(at) => setAxis({ ...axis.value, at: unit === 1 ? at : withoutNoise(at * unit) })}
    />
  );
}
