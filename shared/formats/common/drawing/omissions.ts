import { InputError, type Notice, type Place } from '../../../errors';
import { LimitError } from '../../../limits';
import { counted } from '../../../words';

/** Finding an element's place may take linear time. */
const MOST_NAMED = 3;

/** What a drawing holds that gives no outline: kinds of content that are not read, and damaged elements. */
export class Omissions<Element> {
  /** Each follows "left out the drawing's". */
  readonly kinds = new Set<string>();
  private readonly damaged = new Set<Element>();
  private readonly firstErrors: InputError[] = [];

  constructor(private readonly locate: (element: Element) => { name: string; place: Place }) {}

  /** A damaged element is left out, so that the rest still opens. A limit stops everything. */
  unlessDamaged<T>(element: Element, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof LimitError) throw error;
      if (!this.damaged.has(element) && this.damaged.size < MOST_NAMED) {
        const { name, place } = this.locate(element);
        this.firstErrors.push(new InputError(`in ${name}, ${error.message}`, place));
      }
      this.damaged.add(element);
      return undefined;
    }
  }

  /** For a drawing of which nothing is left. */
  refusal(wanted: string, advice: string): InputError {
    const only = this.kinds.size ? `, only ${[...this.kinds].join(', ')}` : '';
    return this.firstErrors[0] ?? new InputError(`the drawing has no visible ${wanted}${only}; ${advice}`);
  }

  notices(): Notice[] {
    const unnamed = this.damaged.size - this.firstErrors.length;
    return [
      ...this.firstErrors.map(({ message, place }) => ({
        message: `left out a damaged element: ${message}`,
        ...place,
      })),
      ...(unnamed ? [{ message: `left out ${counted(unnamed, 'more damaged element')}` }] : []),
      ...(this.kinds.size ? [{ message: `left out the drawing's ${[...this.kinds].join(', ')}` }] : []),
    ];
  }
}
