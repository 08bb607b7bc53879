import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Vec } from '../../shared/curve/vector';
import { chainProfile } from '../../shared/document/chain-profile';
import { chainOf } from '../../shared/document/profile-curve';
import { isClosed, pointsAlong, positionOf, type Profile } from '../../shared/document/profile';
import { InputError } from '../../shared/errors';
import { dots, line } from '../../shared/figure/marks';
import { boxOf } from '../../shared/curve/box';
import { cameraFitting, planeView } from '../../shared/figure/plane-view';
import { longestSide } from '../../shared/mesh/bounds';
import { useJob } from '../background/use-job';
import type { FitResult } from '../background/worker';
import { Choices } from '../controls/buttons';
import { NumberField, Row } from '../controls/fields';
import { Figure } from '../controls/figure';
import { counted } from '../../shared/words';
import { figure } from '../numbers';
import { tracePoints } from '../profile/curve-marks';
import { profile } from '../state/history';
import { asSentence, say } from '../state/messages';
import { palette } from '../state/view';
import { replaceAndFit } from '../view-actions';
import { Dialog, openDialog, type Close } from './dialog';

const MOST_DOTS = 300;

function pointsToFit(source: Profile): Vec[] {
  if (source.kind !== 'polyline') return tracePoints(chainOf(source));
  return pointsAlong(source).map(positionOf);
}

function describeFit({ chain, error, recovered }: FitResult): string {
  const curve =
    chain.length === 1 ? `one curve of degree ${chain[0].points.length - 1}` : counted(chain.length, 'cubic');
  return `${recovered ? 'The points are samples of' : 'The fit is'} ${curve}. Its largest error is ${figure(error, 2)} mm.`;
}

function FitDialog({ points, close }: { points: Vec[]; close: Close<FitResult> }): JSX.Element {
  const bounds = useMemo(() => boxOf(points), [points]);
  const [method, setMethod] = useState<'tolerance' | 'degree'>('tolerance');
  const [tolerance, setTolerance] = useState(Number(((longestSide(bounds) || 1) / 1000).toPrecision(1)));
  const [degree, setDegree] = useState(3);
  const request = useMemo(
    () => (method === 'degree' ? { points, degree } : { points, tolerance }),
    [method, tolerance, degree],
  );
  const { result, error, busy } = useJob('fit', request);

  const { point, accent, polygon } = palette.value;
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
      confirm={{ label: 'Use This Curve', run: () => close(result ?? null), disabled: busy || !result }}
    >
      <Figure
        label="The points and the fitted curve"
        marks={marks}
        view={planeView(cameraFitting(bounds, 1.15), 400, 240)}
      />
      <Row label="Fit by">
        <Choices
          label="Fit by"
          options={
            [
              ['tolerance', 'Tolerance'],
              ['degree', 'Degree'],
            ] as const
          }
          value={method}
          onChoose={setMethod}
        />
      </Row>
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

export async function fitCurve(): Promise<void> {
  const points = pointsToFit(profile.value);
  const fit = await openDialog<FitResult>((close) => <FitDialog points={points} close={close} />);
  if (!fit) return;
  replaceAndFit(chainProfile(fit.chain, isClosed(profile.value)));
  say(describeFit(fit));
}
