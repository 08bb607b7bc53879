import { h, type JSX } from 'preact';
import type { Mark, Projection } from '../../../shared/figure/marks';
import { svgElements } from '../../../shared/figure/svg';

/** Marks as an inline SVG that scales to the width that it is given. */
export function Figure({
  label,
  marks,
  view,
}: {
  label: string;
  marks: readonly Mark[];
  view: Projection;
}): JSX.Element {
  return (
    <svg class="figure" role="img" aria-label={label} viewBox={`0 0 ${view.width} ${view.height}`}>
      {svgElements(marks, view).map(({ tag, attributes, text }) => h(tag, attributes, text))}
    </svg>
  );
}
