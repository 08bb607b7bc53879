import { signal } from '@preact/signals';
import { describeError } from '../../shared/errors';

export interface Choice {
  readonly label: string;
  readonly run: () => void | Promise<void>;
}

/** A card over the panes that stays until it is answered or dismissed. */
export interface Banner {
  readonly tone: 'problem' | 'notice';
  readonly text: string;
  readonly choices?: readonly Choice[];
  /** The banner goes away by itself once this is false. */
  readonly applies?: () => boolean;
}

const BANNERS_SHOWN = 3;
const STATUS_MS = 10_000;

export const banners = signal<readonly Banner[]>([]);
/** The outcome of the last action, in the status bar. */
export const status = signal('');

let statusTimer = 0;

export function say(text: string): void {
  clearTimeout(statusTimer);
  status.value = text;
  statusTimer = setTimeout(() => (status.value = ''), STATUS_MS);
}

export function showBanner(banner: Banner): void {
  const others = banners.peek().filter(({ text, applies }) => text !== banner.text && (applies?.() ?? true));
  // A question outlasts plain news.
  const oldest =
    others.length >= BANNERS_SHOWN ? (others.find(({ choices }) => !choices) ?? others[0]) : null;
  banners.value = [...others.filter((other) => other !== oldest), banner];
}

export function dismiss(banner: Banner): void {
  banners.value = banners.value.filter((other) => other !== banner);
}

export function dismissNews(): void {
  banners.value = banners.value.filter(({ choices }) => choices);
}

export function showProblem(error: unknown, lead?: string): void {
  const cause = describeError(error);
  showBanner({
    tone: 'problem',
    text: lead?.endsWith(':') ? `${lead} ${cause}` : [lead ?? [], asSentence(cause)].flat().join(' '),
  });
}

/** The shared code words its messages to follow a file's name. */
export function asSentence(message: string): string {
  const startsWithName = /^[^\s:]+[:,]/.test(message);
  const start = startsWithName ? message : message.charAt(0).toUpperCase() + message.slice(1);
  return /[.?]$/.test(start) ? start : `${start}.`;
}

/** Runs something that the user asked for, and shows its failure if it has one. */
export function attempt(task: () => unknown, lead?: string): void {
  try {
    Promise.resolve(task()).catch((error: unknown) => showProblem(error, lead));
  } catch (error) {
    showProblem(error, lead);
  }
}
