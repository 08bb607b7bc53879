import type { XmlElement } from '@rgrove/parse-xml';
import { InputError } from '../../errors';
import { LimitError } from '../../limits';
import { excerpt, placeAt } from '../common/text';

/** Finding a place takes linear time. */
const MOST_NAMED = 3;

const inElement = ({ message }: InputError, element: XmlElement, text: string): InputError =>
  new InputError(`in <${excerpt(element.name)}>, ${message}`, placeAt(text, element.start));

/** Gives a refusal the element's name and place. */
export function within<T>(element: XmlElement, text: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? inElement(error, element, text) : error;
  }
}

/** What shows in a drawing but gives no outline. */
export class Omissions {
  readonly kinds = new Set<string>();
  /** The first few. */
  readonly damage: InputError[] = [];
  private readonly elements = new Set<XmlElement>();

  constructor(private readonly text: string) {}

  get damaged(): number {
    return this.elements.size;
  }

  /** A damaged element is left out, so that the rest still opens. A limit stops everything. */
  unlessDamaged<T>(element: XmlElement, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof LimitError) throw error;
      if (!this.elements.has(element) && this.damage.length < MOST_NAMED)
        this.damage.push(inElement(error, element, this.text));
      this.elements.add(element);
      return undefined;
    }
  }
}
