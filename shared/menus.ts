import { commandsIn, type CommandId } from './commands';
import { LESSON_NAMES } from './lessons';

/** Entries that each host fills in by itself, or leaves out. */
export type NativeEntry = 'separator' | 'recent' | 'copy' | 'cut' | 'paste' | 'quit' | 'about';

export interface Menu {
  readonly label: string;
  readonly entries: readonly MenuEntry[];
}

export type MenuEntry = CommandId | NativeEntry | Menu;

/** Groups of entries, with a line between each and the next. */
const grouped = (...groups: MenuEntry[][]): MenuEntry[] =>
  groups.flatMap((group, i) => (i === 0 ? group : ['separator', ...group]));

const menu = (label: string, ...groups: MenuEntry[][]): Menu => ({ label, entries: grouped(...groups) });

const POINT_COMMANDS: CommandId[] = ['edit.insert', 'edit.addControl', 'edit.delete'];
const SEGMENT_COMMANDS: CommandId[] = [
  'curve.raise',
  'curve.reduce',
  'curve.straighten',
  'curve.arc',
  'curve.round',
];
const STANDARD_VIEWS: CommandId[] = ['view.home', 'view.front', 'view.side', 'view.top', 'view.bottom'];
const DRAWING_STYLES: CommandId[] = ['view.orthographic', 'view.wireframe', 'view.flat', 'view.cutAway'];

export const MENU_BAR: readonly Menu[] = [
  menu(
    'File',
    [
      'file.new',
      'file.open',
      'recent',
      menu('Examples', ['file.examples'], commandsIn('example')),
      'file.tracePhoto',
      'file.checkMesh',
      'file.markClass',
      menu(
        'Checked Work',
        ['file.takeProfile', 'file.closeMesh'],
        ['file.saveMarks', 'file.saveFeedback', 'file.closeClass'],
      ),
    ],
    ['file.save', 'file.saveAs'],
    [
      'file.savePoints',
      'file.exportSurface',
      'file.exportLid',
      'file.exportTemplate',
      'file.exportPicture',
      'file.exportClip',
      'file.exportHandout',
      'file.export',
    ],
    ['file.share', 'file.copyLink', 'file.revert'],
    ['quit'],
  ),
  menu(
    'Edit',
    ['edit.undo', 'edit.redo'],
    ['cut', 'copy', 'paste', 'edit.selectAll'],
    POINT_COMMANDS,
    commandsIn('tool'),
    commandsIn('snap'),
  ),
  menu(
    'Curve',
    ['curve.formula'],
    commandsIn('join'),
    [...SEGMENT_COMMANDS, 'curve.section'],
    ['curve.closed', 'curve.reverse', 'curve.mirrorX', 'curve.mirrorY', 'curve.scale', 'curve.offset'],
    [
      'curve.fit',
      'curve.asBezier',
      'curve.asSpline',
      'curve.asCatmullRom',
      'curve.toChain',
      'curve.toPolyline',
    ],
  ),
  menu(
    'Surface',
    ['surface.open', 'surface.solid', 'surface.vessel'],
    ['surface.lid', 'surface.turnOver'],
    ['surface.aboutY', 'surface.aboutX'],
    ['surface.samples11', 'surface.samples10', 'surface.steps', 'surface.smooth'],
  ),
  menu(
    'View',
    ['view.fit', 'view.zoomIn', 'view.zoomOut', menu('Look From', STANDARD_VIEWS)],
    DRAWING_STYLES,
    commandsIn('enlarge'),
    ['view.light', 'view.present', 'view.classic', 'view.switch'],
  ),
  menu(
    'Lessons',
    [
      menu(
        'The Course',
        LESSON_NAMES.map((name) => `lesson.${name}` as const),
      ),
      'slide.open',
    ],
    [
      'slide.add',
      'slide.addLesson',
      'slide.addFile',
      menu('This Slide', ['slide.edit', 'slide.copy', 'slide.delete'], ['slide.earlier', 'slide.later']),
      menu('Questions', ['question.newNumbers', 'question.print'], ['question.forget']),
    ],
    ['lesson.play', 'lesson.back', 'lesson.forward'],
    commandsIn('ink'),
    ['lesson.mine', 'lesson.example', 'lesson.keep'],
    ['lesson.previous', 'lesson.next', 'lesson.contents', 'lesson.close'],
  ),
  menu('Help', ['help.shortcuts', 'help.singleKeys', 'about']),
];

export const CONTEXT_MENUS = {
  profile: grouped(POINT_COMMANDS, commandsIn('join'), SEGMENT_COMMANDS, ['curve.closed', 'view.fit']),
  surface: grouped(['view.fit', ...STANDARD_VIEWS], DRAWING_STYLES),
};
