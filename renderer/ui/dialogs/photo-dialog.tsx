import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Chain } from '../../../shared/curve/types';
import { distance, type Vec } from '../../../shared/curve/vector';
import { cornersFor, placeInPicture, type Placing } from '../../../shared/document/photo';
import { describeError, InputError } from '../../../shared/errors';
import { tracePoints } from '../../../shared/figure/trace';
import type { PhotoChoice } from '../../commands/behaviour';
import { reducedTo } from '../../host/photos';
import { NumberField } from '../../kit/controls/fields';
import { useApp } from '../context/app-context';
import { Dialog, type Close } from './dialog';

/** In pixels along the longer side: fine enough for a hundredth of the height, and quick. */
const TRACED_SIZE = 900;
/** As a fraction of the picture's width. Two clicks any closer give no direction. */
const SHORTEST_AXIS = 0.02;

interface Props {
  readonly picture: ImageBitmap;
  /** Where it lies already, if it does. */
  readonly corners?: readonly Vec[];
  readonly close: Close<PhotoChoice>;
}

export function PhotoDialog({ picture, corners, close }: Props): JSX.Element {
  const { host, workspace } = useApp();
  const aspect = picture.height / picture.width;
  const canvas = useMemo(() => reducedTo(picture, TRACED_SIZE), []);
  const address = useMemo(() => canvas.toDataURL('image/jpeg'), []);
  const [placing, setPlacing] = useState((): Placing => {
    const length = Number(workspace.model.extent().height.toPrecision(5)) || 100;
    if (!corners) return { foot: [0.5, 0.9 * aspect], top: [0.5, 0.1 * aspect], length: 100 };
    return {
      foot: placeInPicture(corners, aspect, [0, 0]),
      top: placeInPicture(corners, aspect, [0, length]),
      length,
    };
  });
  const [next, setNext] = useState<'foot' | 'top'>('foot');
  const [outline, setOutline] = useState<Chain>();
  const [[isTracing, problem], setTracing] = useState([false, '']);

  function mark({ clientX, clientY, currentTarget }: JSX.TargetedMouseEvent<SVGSVGElement>): void {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    setPlacing({ ...placing, [next]: [x, y] });
    setNext(next === 'foot' ? 'top' : 'foot');
    setOutline(undefined);
  }
  function trace(): void {
    const { width, height } = canvas;
    const data = canvas.getContext('2d')?.getImageData(0, 0, width, height).data ?? [];
    setTracing([true, '']);
    host.runJob('traceOutline', { width, height, data }, new AbortController().signal).then(
      (traced) => {
        setTracing([false, '']);
        if (!traced) return;
        setPlacing((before) => ({ ...before, foot: traced.foot, top: traced.top }));
        setOutline(traced.chain);
      },
      (error: unknown) =>
        setTracing([
          false,
          `No outline was found, as ${describeError(error)}. Place the picture, and draw over it.`,
        ]),
    );
  }
  function setLength(length: number): void {
    if (!(length > 0)) throw new InputError('a length must be more than 0');
    setPlacing((before) => ({ ...before, length }));
  }
  const isAxis = distance(placing.foot, placing.top) >= SHORTEST_AXIS;
  const sideOf = (chain: Chain, side: number): string =>
    tracePoints(chain)
      .map(([x, y]) =>
        placeInPicture(cornersFor({ ...placing, length: 1 }, aspect), aspect, [side * x, y]).join(),
      )
      .join(' ');
  return (
    <Dialog
      title="Trace a Photograph"
      onCancel={() => close(null)}
      confirm={{
        label: outline ? 'Use the Outline' : 'Place the Picture',
        disabled: !isAxis || isTracing,
        run: () => close({ placing, outline }),
      }}
      otherButton={
        <button type="button" disabled={isTracing} onClick={trace}>
          Trace Outline
        </button>
      }
    >
      <p>Click the middle of the object’s {next}, or let Trace Outline find its axis.</p>
      <svg
        class="photo"
        viewBox={`0 0 1 ${aspect}`}
        role="img"
        aria-label="The picture, with its axis"
        onClick={mark}
      >
        <image href={address} width={1} height={aspect} />
        <polyline class="axis" points={[placing.foot, placing.top].join(' ')} />
        {[placing.foot, placing.top].map((place, i) => (
          <polyline key={i} class="end" points={[place, place].join(' ')} />
        ))}
        {outline && [1, -1].map((side) => <polyline key={side} points={sideOf(outline, side)} />)}
      </svg>
      <NumberField label="Foot to top" unit="mm" value={placing.length} onCommit={setLength} />
      {problem && (
        <p class="field-problem" role="alert">
          {problem}
        </p>
      )}
    </Dialog>
  );
}
