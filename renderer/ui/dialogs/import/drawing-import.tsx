import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { scale, subtract, type Vec } from '../../../../shared/curve/vector';
import type { Design } from '../../../../shared/document/document';
import { InputError, orRefusal, type Notice } from '../../../../shared/errors';
import type { Drawing, DrawingShape } from '../../../../shared/formats/common/drawing/drawing';
import { polylineOf } from '../../../../shared/formats/common/drawing/polyline';
import { UNITS, type ImportChoice } from '../../../../shared/formats/import/choice';
import { importDrawing, selectFromDrawing } from '../../../../shared/formats/import/from-drawing';
import { AxisField } from '../../../kit/controls/axis-field';
import { Choices } from '../../../kit/controls/buttons';
import { NumberField, Row } from '../../../kit/controls/fields';
import { formatNumber } from '../../../kit/numbers';
import type { Close } from '../dialog';
import { ImportDialog, type Choosing } from './import-dialog';
import { PlanFigure } from './plan-figure';

const LISTED_SHAPES = 100;
const MOST_DRAWN_POINTS = 2000;

const rounded = (value: number): number => Number(value.toFixed(3));

function thinned({ chain }: DrawingShape, zoom: number): Vec[] {
  const points = polylineOf(chain);
  const stride = Math.ceil(points.length / MOST_DRAWN_POINTS);
  return points
    .filter((_, i) => i % stride === 0 || i === points.length - 1)
    .map((point) => scale(point, zoom));
}

interface Props {
  readonly name: string;
  readonly drawing: Drawing;
  readonly notices: readonly Notice[];
  readonly close: Close<Design>;
}

export function DrawingImport({ name, drawing, notices, close }: Props): JSX.Element {
  const [choice, setChoice] = useState<ImportChoice>({});
  const choose: Choosing['choose'] = (parts) => setChoice((old) => ({ ...old, ...parts }));
  const result = useMemo(() => orRefusal(() => importDrawing(drawing, choice)), [choice]);
  const selection = useMemo(() => selectFromDrawing(drawing, choice), [choice]);
  const { number, shape, zoom, axis, upright } = selection;
  const listed = drawing.shapes.slice(0, LISTED_SHAPES);
  const others = useMemo(() => listed.map((each) => thinned(each, zoom)), [zoom]);

  const { min, max } = upright.bounds;
  const edges = axis.along === 'y' ? ['Left', 'Right'] : ['Lower', 'Upper'];
  const places = [
    [min[0], edges[0]],
    [(min[0] + max[0]) / 2, 'Centre'],
    [max[0], edges[1]],
  ] as const;
  const sizeOf = ({ bounds }: DrawingShape): string =>
    `${subtract(bounds.max, bounds.min)
      .map((side) => formatNumber(side * zoom))
      .join(' × ')} mm`;
  function moveAxis(at: number): void {
    const refusal = orRefusal(() => selectFromDrawing(drawing, { ...choice, axis: at }));
    if (refusal instanceof InputError) throw refusal;
    choose({ axis: at });
  }
  return (
    <ImportDialog
      {...{ name, result, notices, choose, close }}
      figure={<PlanFigure chosen={thinned(shape, zoom)} others={others} axis={axis} />}
    >
      <Row label="Shape">
        <select
          aria-label="Shape"
          value={number === 'all' ? number : number - 1}
          onChange={({ currentTarget: { value } }) =>
            choose({ shape: value === 'all' ? value : Number(value) + 1, axis: undefined })
          }
        >
          {drawing.silhouette && (
            <option value="all">{`The outline of all, ${sizeOf(drawing.silhouette.shape)}`}</option>
          )}
          {listed.map((each, i) => (
            <option key={i} value={i}>{`${i + 1}. ${each.label}, ${sizeOf(each)}`}</option>
          ))}
        </select>
      </Row>
      <Row label="Unit">
        <Choices
          label="Unit"
          options={[[undefined, 'As drawn'], ...UNITS.map((unit) => [unit, unit] as const)]}
          value={choice.unit}
          onChoose={(unit) => choose({ unit, axis: undefined, height: undefined })}
        />
      </Row>
      <AxisField
        axis={{ ...axis, at: rounded(axis.at) }}
        unit="mm"
        onTurn={(along) => choose({ about: { along }, axis: undefined })}
        onMove={moveAxis}
      />
      <NumberField
        label={axis.along === 'y' ? 'Height' : 'Length'}
        unit="mm"
        value={choice.height ?? rounded(max[1] - min[1])}
        onCommit={(height) => choose({ height })}
      />
      <Row label="Axis on">
        <Choices
          label="Axis on the shape's edge or centre"
          options={places}
          value={axis.at}
          onChoose={moveAxis}
        />
      </Row>
    </ImportDialog>
  );
}
