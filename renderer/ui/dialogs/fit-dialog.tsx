import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Chain } from '../../../shared/curve/types';
import type { Profile } from '../../../shared/document/profile';
import { InputError } from '../../../shared/errors';
import { dots, line } from '../../../shared/figure/marks';
import { boxOf } from '../../../shared/curve/box';
import { cameraFitting, planeView } from '../../../shared/figure/plane-view';
import { longestSide } from '../../../shared/mesh/bounds';
import { useJob } from '../context/use-job';
import type { FitResult } from '../../host/jobs/jobs';
import { pointsToFit } from '../../host/jobs/points-to-fit';
import { draftOf, HEAVY_POINTS } from '../../workspace/draft';
import { ChoiceField, NumberField } from '../../kit/controls/fields';
import { Figure } from '../../kit/controls/figure';
import { asSentence, counted } from '../../../shared/words';
import { formatNumber } from '../../kit/numbers';
import { tracePoints } from '../../../shared/figure/trace';
import { Dialog, type Close } from './dialog';
import { useApp } from '../context/app-context';

const MOST_DOTS = 300;

function describeFit({ chain, error, recovered }: FitResult): string {
  const curve =
    chain.length === 1 ? `one curve of degree ${chain[0].points.length - 1}` : counted(chain.length, 'cubic');
  return `${recovered ? 'The points are samples of' : 'The fit is'} ${curve}. Its largest error is ${formatNumber(error, 2)} mm.`;
}

export function FitDialog({
  profile,
  close,
}: {
  profile: Profile;
  close: Close<{ chain: Chain; description: string }>;
}): JSX.Element {
  const points = useMemo(
    () => pointsToFit(profile.points.length > HEAVY_POINTS ? draftOf(profile, [])[0] : profile),
    [profile],
  );
  const bounds = useMemo(() => boxOf(points), [points]);
  const [method, setMethod] = useState<'tolerance' | 'degree'>('tolerance');
  const [tolerance, setTolerance] = useState(Number(((longestSide(bounds) || 1) / 1000).toPrecision(1)));
  const [degree, setDegree] = useState(3);
  const request = useMemo(
    () => (method === 'degree' ? { profile, degree } : { profile, tolerance }),
    [method, tolerance, degree],
  );
  const { result, error, busy } = useJob('fit', request);

  const { point, accent, polygon } = useApp().view.palette.value;
  const controls = result?.chain.flatMap((segment) => segment.points) ?? [];
  const marks = [
    line(controls.length > MOST_DOTS ? [] : controls, polygon, 1),
    line(result ? tracePoints(result.chain) : [], accent, 2),
    dots(
      points.filter((_, i) => i % Math.ceil(points.length / MOST_DOTS) === 0),
      point,
      points.length > 40 ? 3 : 6,
    ),
  ];
  const onTolerance = (value: number): void => {
    if (!(value > 0)) throw new InputError('the tolerance must be more than 0');
    setTolerance(value);
  };
  return (
    <Dialog
      title="Fit a Curve"
      onCancel={() => close(null)}
      confirm={{
        label: 'Use This Curve',
        run: () => close(result ? { chain: result.chain, description: describeFit(result) } : null),
        disabled: busy || !result,
      }}
    >
      <Figure
        label="The points and the fitted curve"
        marks={marks}
        view={planeView(cameraFitting(bounds, 1.15), 400, 240)}
      />
      <ChoiceField
        label="Fit by"
        options={[
          ['tolerance', 'Tolerance'],
          ['degree', 'Degree'],
        ]}
        value={method}
        onChoose={setMethod}
      />
      {method === 'degree' ? (
        <NumberField label="Degree" value={degree} onCommit={setDegree} />
      ) : (
        <NumberField
          label="Tolerance"
          unit="mm"
          step={tolerance / 2}
          value={tolerance}
          onCommit={onTolerance}
        />
      )}
      <p class={error && !busy ? 'field-problem' : 'note'} role="status">
        {busy ? 'Fitting…' : result ? describeFit(result) : asSentence(error ?? '')}
      </p>
    </Dialog>
  );
}
