import { signal, type ReadonlySignal } from '@preact/signals';
import { describeError } from '../../shared/errors';
import { asSentence } from '../../shared/words';

export interface Choice {
  readonly label: string;
  readonly run: () => unknown;
}

/** A card over the panes that stays until it is answered or dismissed. */
export interface Banner {
  readonly tone: 'problem' | 'notice';
  readonly text: string;
  readonly choices?: readonly Choice[];
  /** The banner goes away by itself once this is false. */
  readonly applies?: () => boolean;
}

export interface Messages {
  readonly banners: ReadonlySignal<readonly Banner[]>;
  /** The outcome of the last action, in the status bar. */
  readonly status: ReadonlySignal<string>;
  readonly say: (text: string) => void;
  /** Says that a file was written, and takes back an earlier word that none was. */
  readonly sayWritten: (text: string) => void;
  readonly showBanner: (banner: Banner) => void;
  readonly dismiss: (banner: Banner) => void;
  /** Takes away all but the questions. */
  readonly dismissNotices: () => void;
  /** `lead` goes before the cause. */
  readonly showProblem: (error: unknown, lead?: string) => void;
  /** Runs something that the user asked for, and shows its failure if it has one. */
  readonly attempt: (task: () => unknown, lead?: string) => void;
}

export const NOTHING_SAVED = 'Nothing was saved.';

const BANNERS_SHOWN = 3;
const STATUS_MS = 10_000;

export function createMessages(): Messages {
  const banners = signal<readonly Banner[]>([]);
  const status = signal('');
  let statusTimer = 0;

  function say(text: string): void {
    clearTimeout(statusTimer);
    status.value = text;
    statusTimer = setTimeout(() => (status.value = ''), STATUS_MS);
  }

  function showBanner(banner: Banner): void {
    const others = banners
      .peek()
      .filter(({ text, applies }) => text !== banner.text && (applies?.() ?? true));
    // A banner that asks something outlasts those that only inform.
    const oldest =
      others.length >= BANNERS_SHOWN ? (others.find(({ choices }) => !choices) ?? others[0]) : null;
    banners.value = [...others.filter((other) => other !== oldest), banner];
  }

  function showProblem(error: unknown, lead?: string): void {
    const cause = describeError(error);
    showBanner({
      tone: 'problem',
      text: lead?.endsWith(':') ? `${lead} ${cause}` : [lead ?? [], asSentence(cause)].flat().join(' '),
    });
  }

  function attempt(task: () => unknown, lead?: string): void {
    try {
      Promise.resolve(task()).catch((error: unknown) => showProblem(error, lead));
    } catch (error) {
      showProblem(error, lead);
    }
  }

  return {
    banners,
    status,
    say,
    sayWritten(text) {
      banners.value = banners.peek().filter((banner) => !banner.text.startsWith(NOTHING_SAVED));
      say(text);
    },
    showBanner,
    dismiss: (banner) => void (banners.value = banners.value.filter((other) => other !== banner)),
    dismissNotices: () => void (banners.value = banners.value.filter(({ choices }) => choices)),
    showProblem,
    attempt,
  };
}
