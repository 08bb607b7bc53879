import { NEW_DESIGN } from '../../shared/document/document';
import { forSharing } from '../../shared/document/sharing';
import { hasControlPoints } from '../../shared/document/profile';
import {
  EXAMPLE_LESSON_NAMES,
  EXAMPLE_LESSONS,
  EXAMPLE_NAMES,
  type ExampleLessonName,
  type ExampleName,
} from '../../shared/examples';
import { sharedPage, type Shared } from '../../shared/formats/html/write';
import { holds, withoutExtension } from '../../shared/formats/registry';
import { isZipName } from '../../shared/formats/zip/format';
import { isQuestion } from '../teaching/lessons/questions/question';
import { UNTITLED } from '../workspace/documents';
import { NOTHING_SAVED } from '../workspace/messages';
import { encode, textOf } from '../workspace/save';
import type { Behaviour, CommandGroup, CommandContext } from './behaviour';
import { loadExample, loadExampleDocument } from './examples';
import { openAsked, openFile } from './open-file';
import { openPhoto } from './photo';

const writing = (run: () => Promise<unknown>): Behaviour => ({ run, failure: NOTHING_SAVED });

export function fileCommands(context: CommandContext): CommandGroup<'file' | 'example'> {
  const { host, workspace, lecture, dialogs, pictures } = context;
  const { documents, exporting, inspected, marking, replaceDocument } = workspace;

  async function openExample(name: ExampleName): Promise<void> {
    const document = await loadExample(name);
    // An example is about its object, whose settings are on that tab.
    const isOpened = await workspace.openDesign(document, name);
    if (isOpened && !lecture.isOpen.value)
      context.view.tab.value =
        document.surface.solid && hasControlPoints(document.profile) ? 'surface' : 'curve';
  }
  const openExampleLesson = (name: ExampleLessonName): Promise<boolean> =>
    replaceDocument(async () => ({ document: await loadExampleDocument(name), name: EXAMPLE_LESSONS[name] }));
  const examples = Object.fromEntries([
    ...EXAMPLE_NAMES.map((name) => [`example.${name}`, { run: () => openExample(name) }] as const),
    ...EXAMPLE_LESSON_NAMES.map(
      (name) => [`example.${name}`, { run: () => openExampleLesson(name) }] as const,
    ),
  ]) as CommandGroup<'example'>;

  async function chooseAndOpen(): Promise<void> {
    const file = await host.call('chooseFile');
    if (file) await openFile(context, file);
  }

  async function chooseAndCheck(): Promise<void> {
    const file = await host.call('chooseFile');
    if (file && isZipName(file.name)) await openFile(context, file);
    else if (file) await workspace.open(file, { check: true, previewImport: dialogs.previewImport });
  }

  async function exportPicture(): Promise<void> {
    const request = await dialogs.choosePicture();
    if (!request) return;
    const name = `${exporting.stem()}${request.format === 'svg' ? '-figure' : ''}.${request.format}`;
    await exporting.file({ title: exporting.titled('Export Picture'), name, formats: [request.format] }, () =>
      pictures.picture(request),
    );
  }

  async function exportClip(): Promise<void> {
    const choice = await dialogs.chooseClip();
    if (!choice) return;
    const request = {
      title: exporting.titled('Export Clip'),
      name: `${exporting.stem()}.gif`,
      formats: ['gif'] as const,
    };
    await exporting.file(request, () => pictures.clip(choice));
  }

  async function exportHandout(): Promise<void> {
    const { slides } = documents.ownLesson.value;
    // Every lesson of the course ends with a question.
    const hasAnswers =
      !lecture.isOwn.value || slides.value.some((slide) => slide.reveal === true || isQuestion(slide));
    const choice = hasAnswers ? await dialogs.chooseHandout() : { withAnswers: false };
    if (!choice) return;
    const stem = lecture.isOwn.value ? withoutExtension(documents.own.value.name.value) : lecture.name.value;
    const name = `${stem}${choice.withAnswers ? '-answers' : ''}.pdf`;
    await exporting.file({ title: 'Export Lesson as PDF', name, formats: ['pdf'], isPrintout: true }, () =>
      pictures.handout(choice),
    );
  }

  async function exportTemplate(): Promise<void> {
    const choice = await dialogs.chooseTemplate();
    if (choice) await exporting.template(choice);
  }

  async function chooseExport(): Promise<void> {
    const choice = await dialogs.chooseExport();
    if (!choice) return;
    if (holds(choice, 'page')) await share();
    else if (holds(choice, 'picture'))
      await { png: exportPicture, gif: exportClip, pdf: exportHandout }[choice]();
    else if (holds(choice, 'mesh')) await exporting.surface(dialogs.askAboutPrinting, choice);
    else await (choice === 'svg' ? exportTemplate() : exporting.points(choice));
  }

  /** The document's text as Save writes it, with the lesson's step. */
  const sharedCopy = async (): Promise<Shared> => ({
    name: withoutExtension(documents.own.value.name.value),
    text: await textOf(host, forSharing(documents.ownDocument.value)),
  });

  const share = (): Promise<void> =>
    exporting.file(
      {
        title: 'Share with the Class',
        name: `${withoutExtension(documents.own.value.name.value)}.html`,
        formats: ['html'],
      },
      async () => encode(sharedPage(await host.call('pageTemplate'), await sharedCopy())),
    );

  async function copyLink(): Promise<void> {
    const { name, text } = await sharedCopy();
    workspace.messages.say((await host.copyLink?.(name, text)) ?? '');
  }

  const isClassMarked = (): boolean => marking.rows.value.length > 0 && marking.unchecked.value === 0;

  return {
    'file.share': writing(share),
    'file.copyLink': { run: copyLink, enabled: () => host.copyLink !== undefined },
    'file.revert': {
      run: async () => host.original && openAsked(context, await host.original()),
      enabled: () => host.original !== undefined,
    },
    'file.new': {
      async run() {
        const isNew = await replaceDocument(() => ({ document: NEW_DESIGN, name: UNTITLED }));
        if (isNew && context.view.tab.value === 'surface') context.view.tab.value = 'curve';
      },
    },
    'file.open': { run: chooseAndOpen },
    'file.examples': {
      async run() {
        const name = await dialogs.chooseExample();
        if (name) await openExample(name);
      },
    },
    'file.tracePhoto': {
      async run() {
        const file = await host.call('chooseFile');
        if (file) await openPhoto(context, file.name, file.bytes);
      },
    },
    'file.checkMesh': { run: chooseAndCheck },
    'file.save': writing(workspace.save),
    'file.saveAs': writing(workspace.saveAs),
    'file.savePoints': writing(() => exporting.points()),
    'file.exportSurface': writing(() => exporting.surface(dialogs.askAboutPrinting)),
    'file.exportLid': {
      ...writing(() => exporting.surface(dialogs.askAboutPrinting, 'stl', true)),
      enabled: () => workspace.model.settled.value.shape?.lid !== undefined && !workspace.openedMesh.value,
    },
    'file.export': writing(chooseExport),
    'file.exportTemplate': writing(exportTemplate),
    'file.exportPicture': writing(exportPicture),
    'file.exportClip': { ...writing(exportClip), enabled: () => lecture.canPlay.value },
    'file.exportHandout': { ...writing(exportHandout), enabled: () => lecture.isOpen.value },
    'file.takeProfile': {
      run: workspace.inspection.takeProfile,
      enabled: () => workspace.inspection.report.value?.revolution?.profile !== undefined,
    },
    'file.closeMesh': { run: () => (inspected.value = null), enabled: () => inspected.value !== null },
    'file.markClass': { run: () => marking.open([]) },
    'file.saveMarks': { ...writing(marking.saveMarks), enabled: isClassMarked },
    'file.saveFeedback': { ...writing(marking.saveFeedback), enabled: isClassMarked },
    'file.closeClass': { run: marking.close, enabled: () => marking.roster.value !== null },
    ...examples,
  };
}
