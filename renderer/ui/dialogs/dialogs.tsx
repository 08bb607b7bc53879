import { computed, signal, type ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import type { CommandDialogs } from '../../commands/behaviour';
import type { Close } from './dialog';
import { ExamplesDialog } from './examples-dialog';
import { ExportDialog } from './export-dialog';
import { FitDialog } from './fit-dialog';
import { HandoutDialog } from './handout-dialog';
import { DrawingImport } from './import/drawing-import';
import { TableImport } from './import/table-import';
import { LessonsDialog } from './lessons-dialog';
import { NumberDialog } from './number-dialog';
import { PhotoDialog } from './photo-dialog';
import { PrintDialog } from './print-dialog';
import { ClipDialog, PictureDialog } from './picture-dialog';
import { ShortcutsDialog } from './shortcuts-dialog';
import { TemplateDialog } from './template-dialog';

export interface DialogHost extends CommandDialogs {
  /** The one that is open. */
  readonly view: ReadonlySignal<JSX.Element | null>;
  readonly cancel: () => void;
}

export function createDialogs(): DialogHost {
  const view = signal<JSX.Element | null>(null);
  let cancelOpen: (() => void) | undefined;

  function open<T>(make: (close: Close<T>) => JSX.Element): Promise<T | null> {
    cancelOpen?.();
    return new Promise((resolve) => {
      const close: Close<T> = (answer) => {
        view.value = null;
        cancelOpen = undefined;
        resolve(answer);
      };
      cancelOpen = () => close(null);
      view.value = make(close);
    });
  }

  return {
    view,
    isOpen: computed(() => view.value !== null),
    cancel: () => cancelOpen?.(),
    askForNumber: (question) => open((close) => <NumberDialog question={question} close={close} />),
    askAboutPrinting: (format, lid) =>
      open((close) => <PrintDialog format={format} startsWithLid={lid} close={close} />),
    previewImport: (name, opened, given) =>
      open((close) => {
        // A key of its own, or a second file's preview would start with the first one's choices.
        const props = { key: Symbol(), name, notices: opened.notices, close };
        return opened.kind === 'drawing' ? (
          <DrawingImport {...props} drawing={opened.drawing} />
        ) : (
          <TableImport {...props} table={opened.table} given={given} />
        );
      }),
    chooseFit: (profile) => open((close) => <FitDialog profile={profile} close={close} />),
    chooseExport: () => open((close) => <ExportDialog close={close} />),
    placePhoto: (picture, corners) =>
      open((close) => <PhotoDialog key={Symbol()} {...{ picture, corners, close }} />),
    chooseTemplate: () => open((close) => <TemplateDialog close={close} />),
    choosePicture: () => open((close) => <PictureDialog close={close} />),
    chooseClip: () => open((close) => <ClipDialog close={close} />),
    chooseExample: () => open((close) => <ExamplesDialog close={close} />),
    chooseLesson: () => open((close) => <LessonsDialog close={close} />),
    chooseHandout: () => open((close) => <HandoutDialog close={close} />),
    showShortcuts: () => open((close) => <ShortcutsDialog close={close} />),
  };
}
