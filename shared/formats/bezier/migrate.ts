import type { LessonState } from '../../document/document';
import type { LessonName } from '../../lessons';

/** Documents of the first release hold a lesson's choices as the labels of their buttons: lesson, option, label, value. */
const LABELLED_CHOICES: readonly (readonly [LessonName, string, string, string])[] = [
  ['interpolation', 'form', 'Catmull–Rom', 'catmull-rom'],
  ['interpolation', 'form', 'Hermite', 'hermite'],
  ['interpolation', 'form', 'Bézier', 'bezier'],
  ['normals', 'spacing', 'v by length', 'length'],
  ['normals', 'spacing', 'v by t', 't'],
  ['volume', 'rule', 'Left', 'left'],
  ['volume', 'rule', 'Middle', 'middle'],
  ['volume', 'rule', 'Right', 'right'],
  ['volume', 'method', 'Washers', 'washers'],
  ['volume', 'method', 'Shells', 'shells'],
];

export function migrateLesson(lesson: LessonState): LessonState {
  const options = { ...lesson.options };
  for (const [name, option, label, value] of LABELLED_CHOICES)
    if (lesson.name === name && options[option] === label) options[option] = value;
  return { ...lesson, options };
}
