import type { JSX } from 'preact';
import { acrossOf, type Axis } from '../../../shared/surface/axis';
import { Choices } from './buttons';
import { NumberInput, Row } from './fields';

const DIRECTIONS = [
  ['y', 'y'],
  ['x', 'x'],
] as const;

interface Props {
  readonly axis: Axis;
  readonly unit?: string;
  readonly onTurn: (along: Axis['along']) => void;
  readonly onMove: (at: number) => void;
}

/** Which way an axis runs, and where it lies. */
export function AxisField({ axis, unit, onTurn, onMove }: Props): JSX.Element {
  return (
    <Row label="Turn about">
      <Choices label="Turn about" options={DIRECTIONS} value={axis.along} onChoose={onTurn} />
      <span class="aside">at {acrossOf(axis)}</span>
      <NumberInput label={`Axis at ${acrossOf(axis)}`} unit={unit} value={axis.at} onCommit={onMove} />
    </Row>
  );
}
