import type { Design } from '../../shared/document/document';
import type { ExampleName } from '../../shared/examples';
import { readDocument } from '../../shared/formats/bezier/bezier-file';

/** With no place in a lesson of its own, so that one that is open goes on with the new curve. */
export async function loadExample(name: ExampleName): Promise<Design> {
  // The bundler takes in every file that could match.
  const { default: text } = (await import(`../../examples/${name}.bezier`)) as { default: string };
  const { profile, sampling, surface, material } = readDocument(text);
  return { profile, sampling, surface, material };
}
