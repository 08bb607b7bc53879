// The whole app as one web page, with a teacher's document in it.
import type { LessonName } from '../../lessons';

export interface Shared {
  readonly name: string;
  /** The text of a .bezier file. */
  readonly text: string;
  /** Opens this from its start, unless the document is on it already. */
  readonly lesson?: LessonName;
}

/** The build puts it before all other scripts. */
const SLOT = /(<script type="application\/json" id="shared">)[^<]*/;

/** With no "<" in it, no text can end the element or open a comment. */
export function sharedPage(template: string, shared: Shared): string {
  if (!SLOT.test(template))
    throw new Error('the web page of this installation is damaged; build or install it again');
  return template.replace(
    SLOT,
    (_whole, start: string) => start + JSON.stringify(shared).replaceAll('<', '\\u003c'),
  );
}
