import { EXAMPLE_LESSONS, EXAMPLES, type ExampleLessonName, type ExampleName } from './examples';
import { LESSONS, type LessonName } from './lessons';

export interface Command {
  readonly label: string;
  /** In Electron's accelerator notation. Menus and tooltips show the first. */
  readonly keys?: readonly string[];
  /** Shown with a tick while it is on. */
  readonly toggles?: true;
}

const toggle = (label: string, ...keys: string[]): Command => ({ label, keys, toggles: true });
const action = (label: string, ...keys: string[]): Command => ({ label, keys });

const LESSON_COMMANDS = Object.fromEntries(
  Object.entries(LESSONS).map(([name, { title, digit }]) => [
    `lesson.${name}`,
    digit ? toggle(title, `CmdOrCtrl+${digit}`) : toggle(title),
  ]),
) as Record<`lesson.${LessonName}`, Command>;

const EXAMPLE_COMMANDS = Object.fromEntries(
  Object.entries({ ...EXAMPLES, ...EXAMPLE_LESSONS }).map(([name, title]) => [
    `example.${name}`,
    action(title),
  ]),
) as Record<`example.${ExampleName | ExampleLessonName}`, Command>;

/** Every command. The menus, the toolbar, the keyboard and the shortcut sheet all read this list. */
export const COMMANDS = {
  'file.new': action('New', 'CmdOrCtrl+N'),
  'file.open': action('Open…', 'CmdOrCtrl+O'),
  'file.examples': action('Choose by Picture…'),
  'file.tracePhoto': action('Trace a Photograph…'),
  'file.checkMesh': action('Check a Mesh or Points…'),
  'file.save': action('Save', 'CmdOrCtrl+S'),
  'file.saveAs': action('Save As…', 'CmdOrCtrl+Shift+S'),
  'file.savePoints': action('Save Points…', 'CmdOrCtrl+T'),
  'file.exportSurface': action('Export Surface…', 'CmdOrCtrl+E'),
  'file.exportLid': action('Export Lid…'),
  'file.export': action('Export…', 'CmdOrCtrl+Shift+E'),
  'file.exportTemplate': action('Export Template…'),
  'file.exportPicture': action('Export Picture…'),
  'file.exportClip': action('Export Clip…'),
  'file.exportHandout': action('Export Lesson as PDF…'),
  'file.share': action('Share with the Class…'),
  'file.copyLink': action('Copy Link'),
  'file.revert': action('Back to the Teacher’s Version'),
  'file.takeProfile': action('Take the Opened Mesh’s Profile'),
  'file.closeMesh': action('Close the Checked File'),
  'file.markClass': action('Mark a Class…'),
  'file.saveMarks': action('Save the Class’s Marks…'),
  'file.saveFeedback': action('Save Feedback for Each Student…'),
  'file.closeClass': action('Close the Class'),
  ...EXAMPLE_COMMANDS,

  'edit.undo': action('Undo', 'CmdOrCtrl+Z'),
  'edit.redo': action('Redo', 'CmdOrCtrl+Shift+Z', 'CmdOrCtrl+Y'),
  'edit.selectAll': action('Select All Points', 'CmdOrCtrl+A'),
  'edit.insert': action('Insert Point', 'I', 'Insert'),
  'edit.addControl': action('Add Control Point', 'A'),
  'edit.delete': action('Delete Points', 'Delete', 'Backspace'),
  'tool.select': toggle('Select', 'V'),
  'tool.pen': toggle('Pen', 'P'),
  'tool.through': toggle('Curve Through Points', 'C'),
  'tool.sketch': toggle('Sketch', 'B'),
  'snap.grid': toggle('Snap to Grid', 'G'),
  'snap.axis': toggle('Snap to Axis and Ground'),
  'snap.points': toggle('Snap to Points'),

  'join.corner': toggle('Corner', 'Shift+C'),
  'join.smooth': toggle('Smooth', 'Shift+S'),
  'join.symmetric': toggle('Symmetric', 'Shift+Y'),
  'curve.raise': action('Raise Degree', ']'),
  'curve.reduce': action('Reduce Degree', '['),
  'curve.straighten': action('Make Straight', 'Shift+L'),
  'curve.round': action('Round Corner…', 'Shift+F'),
  'curve.arc': action('Make Circular Arc', 'Shift+A'),
  'curve.section': action('Keep Selected Section'),
  'curve.closed': toggle('Closed'),
  'curve.reverse': action('Reverse Direction', 'Shift+R'),
  'curve.mirrorX': action('Mirror Across the Axis'),
  'curve.mirrorY': action('Mirror Top to Bottom'),
  'curve.scale': action('Scale to Height…'),
  'curve.offset': action('Offset…'),
  'curve.formula': action('From a Formula', 'CmdOrCtrl+Shift+F'),
  'curve.fit': action('Fit a Curve…'),
  'curve.asBezier': action('Use as Control Points'),
  'curve.asSpline': action('Use as B-spline Points'),
  'curve.asCatmullRom': action('Pass Through These Points'),
  'curve.toChain': action('Convert to Bézier Chain'),
  'curve.toPolyline': action('Convert to Polyline'),

  'surface.open': toggle('Open Surface'),
  'surface.solid': toggle('Solid'),
  'surface.vessel': toggle('Vessel'),
  'surface.aboutY': toggle('About the y Axis, or Parallel to It'),
  'surface.aboutX': toggle('About the x Axis, or Parallel to It'),
  'surface.samples11': toggle('11 Samples, as in test.txt'),
  'surface.samples10': toggle('10 Samples, as the Original Counts'),
  'surface.steps': action('Set Steps d…', 'D'),
  'surface.smooth': toggle('Smooth'),
  'surface.turnOver': toggle('Turn Over'),
  'surface.lid': toggle('Make a Lid'),

  'view.fit': action('Fit', 'F'),
  'view.zoomIn': action('Zoom In', '=', 'Plus'),
  'view.zoomOut': action('Zoom Out', '-'),
  'view.front': action('Front', '1'),
  'view.side': action('Side', '2'),
  'view.top': action('Top', '3'),
  'view.bottom': action('Bottom', '4'),
  'view.home': action('Three-quarter', '0'),
  'view.orthographic': toggle('Orthographic', '5'),
  'view.wireframe': toggle('Wireframe', 'W'),
  'view.flat': toggle('Flat Shading'),
  'view.cutAway': toggle('Cut-away', 'X'),
  'enlarge.profile': toggle('Enlarge Profile', '7'),
  'enlarge.surface': toggle('Enlarge Surface', '8'),
  'enlarge.board': toggle('Enlarge Plot or Table', '9'),
  'view.light': toggle('Light Theme', 'CmdOrCtrl+L'),
  'view.present': toggle('Presentation Mode', 'F5'),
  'view.classic': toggle('Classic View', 'CmdOrCtrl+K'),
  'view.switch': action('Switch Between Curve and Surface', 'S'),

  ...LESSON_COMMANDS,
  'lesson.play': toggle('Play', 'Space'),
  'lesson.back': action('Slider Back', ','),
  'lesson.forward': action('Slider Forward', '.'),
  'lesson.previous': action('Previous Step', 'PageUp'),
  'lesson.next': action('Next Step', 'PageDown'),
  'lesson.contents': toggle('List of Lessons', 'L'),
  'lesson.mine': toggle('My Curve', 'M'),
  'lesson.example': toggle('Example', 'E'),
  'lesson.keep': action('Keep This Curve'),
  'lesson.close': action('Close Lesson', 'CmdOrCtrl+0'),

  'slide.add': action('Add to My Lesson', 'N'),
  'slide.addLesson': action('Add This Whole Lesson to Mine'),
  'slide.addFile': action('Add Slides from a File…'),
  'slide.open': toggle('My Lesson', 'Shift+M'),
  'slide.edit': toggle('Edit Slide', 'T'),
  'slide.copy': action('Copy Slide'),
  'slide.delete': action('Delete Slide'),
  'slide.earlier': action('Move Slide Earlier'),
  'slide.later': action('Move Slide Later'),

  'ink.draw': toggle('Draw on the Slide', 'K'),
  'ink.wipe': action('Wipe the Slide', 'Shift+W'),

  'question.newNumbers': action('New Numbers'),
  'question.print': action('Print My Answers…'),
  'question.forget': action('Clear My Answers'),

  'help.singleKeys': toggle('Single-key Shortcuts'),
  'help.shortcuts': action('Shortcuts', 'F1'),
} satisfies Record<string, Command>;

export type CommandId = keyof typeof COMMANDS;

export const COMMAND_IDS = Object.keys(COMMANDS) as CommandId[];

/** These mean nothing outside a web page. */
export const PAGE_COMMANDS: readonly CommandId[] = ['file.copyLink', 'file.revert'];

export const commandsIn = (group: string): CommandId[] =>
  COMMAND_IDS.filter((id) => id.startsWith(`${group}.`));
