import type { JSX } from 'preact';
import { chainBounds } from '../../../shared/curve/bounds';
import { locate } from '../../../shared/curve/chain';
import { circleOf } from '../../../shared/curve/circle';
import { isStraight } from '../../../shared/curve/flatness';
import { chainFrameAt } from '../../../shared/curve/frame';
import { chainLength, lengthUpTo } from '../../../shared/curve/length';
import type { Bezier, Chain } from '../../../shared/curve/types';
import { Facts, type Fact } from '../../kit/controls/layout';
import { formatNumber, formatPoint } from '../../kit/numbers';
import { useApp } from '../context/app-context';
import { HiddenAnswer } from '../context/hidden-answer';
import { ANALYSED_POINTS } from '../../host/jobs/build';
import { memoised } from '../../../shared/memoised';

function describeSegment(segment: Bezier): string {
  if (isStraight(segment)) return 'Straight';
  const circle = circleOf(segment);
  return circle
    ? `Arc of radius ${formatNumber(circle.radius)}`
    : `Curve of degree ${segment.points.length - 1}`;
}

const wholeFacts = memoised((chain: Chain): Fact[] => {
  const { min, max } = chainBounds(chain);
  return [
    ['Length', `${formatNumber(chainLength(chain), 6)} mm`],
    ['x', `${formatNumber(min[0])} to ${formatNumber(max[0])}`],
    ['y', `${formatNumber(min[1])} to ${formatNumber(max[1])}`],
  ];
});

function factsAt(whole: Chain, t: number): Fact[] {
  const { point, tangent, normal, curvature, radius, centre } = chainFrameAt(whole, t);
  const place = locate(whole, t);
  const length = chainLength(whole.slice(0, place.index)) + lengthUpTo(whole[place.index], place.t);
  return [
    [`At t = ${t.toFixed(3)}`, formatPoint(point)],
    ['Segment', describeSegment(whole[place.index])],
    ['Length so far', `${formatNumber(length)} mm`],
    ['Tangent', formatPoint(tangent, 3)],
    ['Normal', formatPoint(normal, 3)],
    ['Curvature', formatNumber(curvature)],
    ['Radius', `${formatNumber(radius)} mm`],
    ['Centre', centre ? formatPoint(centre) : 'None'],
  ];
}

export function Measurements(): JSX.Element {
  const { workspace, lecture } = useApp();
  const [{ chain }, { pointing }] = [workspace.model, workspace];
  if (lecture.hidesAnswer.value) return <HiddenAnswer />;
  if (!chain.value)
    return (
      <p class="note">
        Past {formatNumber(ANALYSED_POINTS)} points, use “3d-classroom info” to measure a profile.
      </p>
    );
  const t = pointing.t.value;
  return (
    <>
      <Facts facts={[...wholeFacts(chain.value), ...(t === null ? [] : factsAt(chain.value, t))]} />
      {t === null && <p class="note">Point at the curve for its tangent and curvature there.</p>}
    </>
  );
}
