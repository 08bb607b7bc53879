import { LESSON_NAMES, type LessonName } from '../../../shared/lessons';
import type { Lesson } from './types';

export type Course = Readonly<Record<LessonName, Lesson>>;

/** Loads each lesson of the registry from the file of its name. The bundler takes in all that could match. */
export async function loadCourse(): Promise<Course> {
  const { withQuestions } = await import('./questions/course');
  const entries = LESSON_NAMES.map(async (name) => {
    const { lesson } = (await import(`./topics/${name}.ts`)) as { lesson: Lesson };
    return [name, withQuestions(name, lesson)] as const;
  });
  return Object.fromEntries(await Promise.all(entries)) as Course;
}
