import type { JSX } from 'preact';
import type { Axis } from '../../../shared/surface/axis';
import { withAxis } from '../../../shared/surface/settings';
import { useApp } from '../context/app-context';
import { AxisField } from '../../kit/controls/axis-field';

export function AxisRow(): JSX.Element {
  const { workspace, fitViews } = useApp();
  const { surface, axis, change } = workspace.editor;
  function setAxis(next: Axis): void {
    change({ surface: withAxis(surface.value, next) });
    fitViews();
  }
  return (
    <AxisField
      axis={axis.value}
      onTurn={(along) => setAxis({ along, at: 0 })}
      onMove={(at) => setAxis({ ...axis.value, at })}
    />
  );
}
