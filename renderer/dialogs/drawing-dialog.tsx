import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { chainOf } from '../../shared/document/profile-curve';
import { InputError, orRefusal } from '../../shared/errors';
import { fill, line, type Mark } from '../../shared/figure/marks';
import { boxOf } from '../../shared/curve/box';
import { cameraFitting, planeView } from '../../shared/figure/plane-view';
import type { Drawing } from '../../shared/formats/read/svg/drawing';
import { profileFromDrawing, type DrawingChoice } from '../../shared/formats/read/svg/profile';
import { NumberField, Row } from '../controls/fields';
import { Figure } from '../controls/figure';
import { figure } from '../text/numbers';
import { tracePoints } from '../../shared/figure/trace';
import { Dialog, type Close } from './dialog';
import { useApp } from '../context/app-context';
import { asSentence } from '../../shared/words';
import type { Design } from '../../shared/document/document';

type Chosen = ReturnType<typeof profileFromDrawing>;

const LISTED_SHAPES = 100;
const PREVIEW = [330, 260] as const;

function DrawingPreview({
  drawing,
  index,
  axis,
}: {
  drawing: Drawing;
  index: number;
  axis: number;
}): JSX.Element {
  const traces = useMemo(
    () => drawing.shapes.slice(0, LISTED_SHAPES).map(({ chain }) => tracePoints(chain)),
    [drawing],
  );
  const corners = drawing.shapes.slice(0, LISTED_SHAPES).flatMap(({ bounds }) => [bounds.min, bounds.max]);
  const view = planeView(cameraFitting(boxOf([...corners, [axis, corners[0][1]]]), 1.12), ...PREVIEW);
  const { axis: grey, accent, warning } = useApp().view.palette.value;
  const marks: Mark[] = [
    ...traces.map((points) => line(points, grey, 1)),
    line(traces[index], accent, 2),
    line(
      [view.visible.min, view.visible.max].map(([, y]) => [axis, y]),
      warning,
      1.5,
      'dashed',
    ),
  ];
  return <Figure label="The drawing, with the chosen shape and the axis" marks={marks} view={view} />;
}

function ResultPreview({ chosen }: { chosen: Chosen | InputError }): JSX.Element {
  const points = chosen instanceof InputError ? [[0, 0]] : tracePoints(chainOf(chosen.profile));
  const mirrored = points.map(([x, y]) => [-x, y]);
  const view = planeView(cameraFitting(boxOf([...points, ...mirrored]), 1.12), ...PREVIEW);
  const { accent, strip } = useApp().view.palette.value;
  const marks = [
    fill([...points, ...mirrored.toReversed()], strip, 0.2),
    line(mirrored, strip, 1),
    line(points, accent, 2),
  ];
  return <Figure label="The outline of the turned object" marks={marks} view={view} />;
}

export function DrawingDialog({
  name,
  drawing,
  close,
}: {
  name: string;
  drawing: Drawing;
  close: Close<Partial<Design>>;
}): JSX.Element {
  const [choice, setChoice] = useState<DrawingChoice>({});
  const index = (choice.shape ?? 1) - 1;
  const { bounds, axis: ownAxis } = drawing.shapes[index];
  const axis = choice.axis ?? ownAxis;
  const chosen = useMemo(() => orRefusal(() => profileFromDrawing(drawing, choice)), [choice]);
  const refused = chosen instanceof InputError;
  const places = {
    'Left edge': bounds.min[0],
    Centre: (bounds.min[0] + bounds.max[0]) / 2,
    'Right edge': bounds.max[0],
  };
  const rounded = (value: number): number => Number(value.toFixed(3));
  return (
    <Dialog
      title={`Profile from ${name}`}
      wide
      onCancel={() => close(null)}
      confirm={{
        label: 'Open',
        run: () => close(refused ? null : { profile: chosen.profile, sampling: chosen.sampling }),
        disabled: refused,
      }}
    >
      <div class="previews">
        <DrawingPreview drawing={drawing} index={index} axis={axis} />
        <ResultPreview chosen={chosen} />
      </div>
      <Row label="Shape">
        <select
          aria-label="Shape"
          value={index}
          onChange={({ currentTarget }) => setChoice({ shape: Number(currentTarget.value) + 1 })}
        >
          {drawing.shapes.slice(0, LISTED_SHAPES).map(({ label, bounds: { min, max } }, i) => (
            <option
              key={i}
              value={i}
            >{`${i + 1}. ${label}, ${figure(max[0] - min[0])} × ${figure(max[1] - min[1])} mm`}</option>
          ))}
        </select>
      </Row>
      <NumberField
        label="Axis at x"
        unit="mm"
        value={rounded(axis)}
        onCommit={(x) => setChoice({ ...choice, axis: x })}
      >
        {Object.entries(places).map(([text, x]) => (
          <button key={text} type="button" onClick={() => setChoice({ ...choice, axis: x })}>
            {text}
          </button>
        ))}
      </NumberField>
      <NumberField
        label="Height"
        unit="mm"
        value={choice.height ?? rounded(bounds.max[1] - bounds.min[1])}
        onCommit={(height) => setChoice({ ...choice, height })}
      />
      <p class={refused ? 'field-problem' : 'note'} role="status">
        {(refused ? [chosen] : chosen.notices).map(({ message }) => asSentence(message)).join(' ')}
      </p>
    </Dialog>
  );
}
