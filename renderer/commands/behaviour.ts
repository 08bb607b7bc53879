import type { ReadonlySignal, Signal } from '@preact/signals';
import type { CommandId } from '../../shared/commands';
import type { Chain } from '../../shared/curve/types';
import type { Photo, Placing } from '../../shared/document/photo';
import type { Profile } from '../../shared/document/profile';
import type { ExampleName } from '../../shared/examples';
import type { FormatOf } from '../../shared/formats/registry';
import type { LessonName } from '../../shared/lessons';
import type { Host } from '../host/host';
import type { Studio } from './studio';
import type { PaneName } from '../panes/overlay';
import type { AskAboutPrinting, TemplateChoice } from '../workspace/export';
import type { OpenOptions } from '../workspace/open';

/** What a command of shared/commands.ts does in the window. */
export interface Behaviour {
  readonly run: () => unknown;
  readonly enabled?: () => boolean;
  readonly checked?: () => boolean;
  /** Goes before the cause when it fails. */
  readonly failure?: string;
}

export interface NumberQuestion {
  readonly title: string;
  readonly label: string;
  readonly unit?: string;
  readonly value: number;
  readonly note: string;
  /** May throw, and the dialog then stays open and shows the cause. Work that it leaves running goes on after the dialog. */
  readonly apply: (value: number) => void | Promise<void>;
}

export interface Framing {
  readonly of: PaneName | 'both' | 'slide';
  readonly width: number;
  readonly height: number;
}

export interface PictureRequest extends Framing {
  readonly format: 'png' | 'svg';
}

export interface ClipChoice extends Framing {
  /** For t to run from 0 to 1. */
  readonly seconds: number;
}

export interface HandoutChoice {
  readonly withAnswers: boolean;
  /** Only the questions, each with the student's own work. */
  readonly isOwnWork?: boolean;
}

export type ExportChoice = FormatOf<'mesh' | 'profile' | 'picture' | 'page'>;

export interface PhotoChoice {
  readonly placing: Placing;
  /** Of height 1, if one was traced. */
  readonly outline?: Chain;
}

/** What a command may ask the user. Each gives null if it is cancelled. */
export interface CommandDialogs {
  readonly isOpen: ReadonlySignal<boolean>;
  readonly askForNumber: (question: NumberQuestion) => Promise<unknown>;
  readonly askAboutPrinting: AskAboutPrinting;
  readonly previewImport: OpenOptions['previewImport'];
  readonly chooseFit: (profile: Profile) => Promise<{ chain: Chain; description: string } | null>;
  readonly chooseExport: () => Promise<ExportChoice | null>;
  readonly placePhoto: (picture: ImageBitmap, corners?: Photo['corners']) => Promise<PhotoChoice | null>;
  readonly chooseTemplate: () => Promise<TemplateChoice | null>;
  readonly choosePicture: () => Promise<PictureRequest | null>;
  readonly chooseClip: () => Promise<ClipChoice | null>;
  readonly chooseExample: () => Promise<ExampleName | null>;
  /** Gives a lesson of the course, or the index of one of her own slides. */
  readonly chooseLesson: () => Promise<LessonName | number | null>;
  readonly chooseHandout: () => Promise<HandoutChoice | null>;
  readonly showShortcuts: () => Promise<unknown>;
}

/** Turns what the window shows into files' bytes. */
export interface Pictures {
  readonly picture: (request: PictureRequest) => Promise<Uint8Array>;
  /** A GIF, or null if the user cancelled. */
  readonly clip: (choice: ClipChoice) => Promise<Uint8Array | null>;
  /** The open lesson as a PDF, or null if the user cancelled. */
  readonly handout: (choice: HandoutChoice) => Promise<Uint8Array | null>;
}

/** What commands work with. */
export interface CommandContext extends Studio {
  readonly host: Host;
  readonly dialogs: CommandDialogs;
  readonly pictures: Pictures;
}

export const toggling = (flag: Signal<boolean>): Behaviour => ({
  run: () => (flag.value = !flag.value),
  checked: () => flag.value,
});

/** One of a set of commands that choose between values. Choosing the present one does nothing. */
export const choosing = (checked: () => boolean, choose: () => unknown): Behaviour => ({
  run: () => checked() || choose(),
  checked,
});

/** The commands of one group, which is the part of an id before its dot. */
export type CommandGroup<Prefix extends string> = Record<
  Extract<CommandId, `${Prefix}.${string}`>,
  Behaviour
>;
