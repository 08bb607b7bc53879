// Points that a step has of its own, such as a letter or a control net. Once dragged, they are an option: their coordinates as text.
import type { DraggedPoints, LessonState } from './document';

const isPointList = (entry: [string, unknown]): entry is [string, string] =>
  typeof entry[1] === 'string' && /^-?\d\S* /.test(entry[1]);

export const withoutPoints = (place: LessonState): LessonState => ({
  ...place,
  options: Object.fromEntries(Object.entries(place.options).filter((entry) => !isPointList(entry))),
});

/** The points of this place's lesson become those that it shows. The result is in order, so that its text can be compared. */
export function withPointsOf({ name, options }: LessonState, dragged: DraggedPoints = {}): DraggedPoints {
  const points = Object.entries(options).filter(isPointList).sort();
  const others = Object.entries(dragged).filter(([lesson]) => lesson !== name);
  const own = name && points.length > 0 ? [[name, Object.fromEntries(points)] as const] : [];
  return Object.fromEntries([...others, ...own].sort(([a], [b]) => (a < b ? -1 : 1)));
}
