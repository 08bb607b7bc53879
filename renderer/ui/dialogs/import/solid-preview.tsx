import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Design } from '../../../../shared/document/document';
import { isSampled, sampleProfile } from '../../../../shared/document/profile';
import { describeError, InputError, orRefusal } from '../../../../shared/errors';
import { extentOf } from '../../../../shared/surface/extent';
import { buildShape } from '../../../../shared/surface/shape';
import type { Shape } from '../../../../shared/surface/types';
import { asSentence } from '../../../../shared/words';
import { useApp } from '../../context/app-context';
import { paintPane } from '../../pictures/pane-picture';
import { previewDrawing } from '../../../panes/surface/preview';
import { formatNumber } from '../../../kit/numbers';
import { draftOf, HEAVY_POINTS } from '../../../workspace/draft';
import { PREVIEW } from './plan-figure';

/** The solid, or the plain surface where the profile encloses nothing. */
function shapeOf({ profile, surface }: Design): Shape | InputError {
  const [light, sampling] =
    !isSampled(profile) && profile.points.length <= HEAVY_POINTS
      ? [profile, { samples: 2, tolerance: null, spacing: 't' } as const]
      : draftOf(profile, []);
  const turned = (solid: boolean): Shape | InputError =>
    orRefusal(() => buildShape(sampleProfile(light, sampling), { ...surface, steps: 60, solid }));
  const solid = turned(true);
  return solid instanceof InputError ? turned(false) : solid;
}

export function SolidPreview({ design }: { design: Design | null }): JSX.Element {
  const palette = useApp().view.palette.value;
  const holder = useRef<HTMLDivElement>(null);
  const [failure, setFailure] = useState('');
  const shape = useMemo(() => design && shapeOf(design), [design]);
  const isLying = design?.surface.axis?.along === 'x';

  useEffect(() => {
    holder.current?.replaceChildren();
    setFailure(shape instanceof InputError ? shape.message : '');
    if (!shape || shape instanceof InputError) return;
    try {
      const drawing = previewDrawing(shape, isLying, palette);
      holder.current?.append(paintPane(drawing, PREVIEW, devicePixelRatio, palette.background));
    } catch (error) {
      setFailure(describeError(error));
    }
  }, [shape, palette]);

  const size = shape && !(shape instanceof InputError) && extentOf(shape);
  return (
    <figure>
      <div ref={holder} class="figure" role="img" aria-label="The turned object" />
      <figcaption id="import-size">
        {failure
          ? asSentence(failure)
          : size &&
            `${formatNumber(size.height, 3)} mm ${isLying ? 'long' : 'high'}, ${formatNumber(size.diameter, 3)} mm in diameter`}
      </figcaption>
    </figure>
  );
}
