// The figures of what is not a print: a plain surface, an exercise, or an opened mesh.
import { CircleCheck, CircleSlash } from 'lucide-preact';
import type { JSX } from 'preact';
import { subtract } from '../../../../shared/curve/vector';
import { isExercise, type Design } from '../../../../shared/document/document';
import { exactMeasures } from '../../../../shared/document/exact';
import { kindOf } from '../../../../shared/document/profile';
import type { Shape } from '../../../../shared/surface/types';
import { asSentence } from '../../../../shared/words';
import type { Survey } from '../../../host/jobs/display-mesh';
import { Facts, type Fact } from '../../../kit/controls/layout';
import { formatNumber } from '../../../kit/numbers';
import { useApp } from '../../context/app-context';
import { useJob, type JobState } from '../../context/use-job';
import { useNoticeText } from '../status-bar';

/** Measures and checks the very mesh that would be exported. Its error is also the reason why there is none. */
export function useSurvey(): JobState<Survey> {
  const { model } = useApp().workspace;
  const { shape, refusal } = model.settled.value;
  const isPending = model.isPending.value;
  const { result, error, busy } = useJob('survey', isPending ? null : shape);
  return { result, error: refusal?.message ?? error, busy: busy || isPending };
}

export const areaAndVolume = ({ figures: { area, volume } }: Survey): Fact[] => [
  ['Area', `${formatNumber(area)} mm²`],
  ['Volume', volume === null ? 'None' : `${formatNumber(volume)} mm³`],
];

function sizeOf({ figures: { bounds } }: Survey): Fact {
  const sides = subtract(bounds.max, bounds.min).map((side) => formatNumber(side, 3));
  return ['Size', `${sides.join(' × ')} mm`];
}

/** Of the round shape, from the formulas. */
function formulaFacts(design: Design, shape: Shape): Fact[] {
  const shown = (value: number | null, power: string): string =>
    value === null ? 'None' : formatNumber(value, 7) + (isExercise(design) ? '' : ` mm${power}`);
  const { area, volume } = exactMeasures(design, shape);
  return [
    ['Area', shown(area, '²')],
    ['Volume', shown(volume, '³')],
  ];
}

export function Figures({ survey: { result, error } }: { survey: JobState<Survey> }): JSX.Element {
  const { openedMesh, model, editor } = useApp().workspace;
  const noticeText = useNoticeText();
  if (error) return <p class="field-problem">{asSentence(error)}</p>;
  if (!result) return <p class="note">Measuring…</p>;
  const design = editor.settled.value;
  const shape = openedMesh.value ? null : model.settled.value.shape;
  const { watertight, problems } = result.check;
  const measured =
    shape && !shape.pattern && kindOf(design.profile).region
      ? formulaFacts(design, shape)
      : areaAndVolume(result);
  return (
    <>
      <Facts facts={shape ? measured : [sizeOf(result), ...measured]} />
      {!(shape && isExercise(design)) && (
        <p class={`verdict ${watertight ? 'good' : ''}`}>
          {watertight ? <CircleCheck aria-hidden="true" /> : <CircleSlash aria-hidden="true" />}
          {watertight ? 'Watertight' : `Not watertight: ${problems.join(', ')}`}
        </p>
      )}
      {shape && noticeText.value && <p class="note warning">{noticeText.value}</p>}
    </>
  );
}
