import type { ClassroomDocument, Design } from '../../shared/document/document';
import type { ExampleLessonName, ExampleName } from '../../shared/examples';
import { readDocument } from '../../shared/formats/bezier/bezier-file';

export async function loadExampleDocument(name: ExampleName | ExampleLessonName): Promise<ClassroomDocument> {
  // The bundler takes in every file that could match.
  const { default: text } = (await import(`../../examples/${name}.bezier`)) as { default: string };
  return readDocument(text);
}

/** With no place in a lesson of its own, so that one that is open goes on with the new curve. */
export async function loadExample(name: ExampleName): Promise<Design> {
  const { profile, sampling, surface, material } = await loadExampleDocument(name);
  return { profile, sampling, surface, material };
}
