// The studio with its commands, keys and gestures, under Node. Nothing is drawn, and places are in millimetres.
import { expect, onTestFinished, vi } from 'vitest';
import { createCommands } from '../../../renderer/commands/commands';
import { listenToKeys } from '../../../renderer/commands/keyboard';
import { createStudio } from '../../../renderer/commands/studio';
import type { CommandId } from '../../../shared/commands';
import { nearestOnChain } from '../../../shared/curve/nearest';
import { NEW_DESIGN } from '../../../shared/document/document';
import { chainOf } from '../../../shared/document/profile';
import { World } from '../workspace/world';

/** Until the test ends, as much of a page as the commands and gestures look at: one in which no field has the focus. */
function standInForPage() {
  if ('HTMLElement' in globalThis) return;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.stubGlobal('window', new EventTarget());
  vi.stubGlobal('document', { activeElement: null, querySelector: () => null });
  for (const name of ['HTMLElement', 'PointerEvent']) vi.stubGlobal(name, class {});
  for (const name of ['requestAnimationFrame', 'cancelAnimationFrame']) vi.stubGlobal(name, () => 0);
  onTestFinished(() => void vi.useRealTimers().unstubAllGlobals());
}

type PaneName = 'profile' | 'surface';
const PANE_SIZE = { width: 480, height: 700 };

export class Desk extends World {
  /** What the person types when a number is asked for. */
  number = NaN;
  private time = 0;
  private shiftKey = false;

  constructor(design = {}, files: Record<string, string> = {}) {
    standInForPage();
    super(
      { askToSave: () => 'discard', chooseTarget: ({ name }) => name, mayReplaceChanged: () => false },
      files,
    );
    this.app.documents.load({ document: { ...NEW_DESIGN, ...design }, name: 'mine' });
    // Every test also checks that nothing failed that it did not ask about.
    onTestFinished(() => expect(this.takeProblems()).toEqual([]));
  }

  protected override assemble(host) {
    const studio = createStudio(host);
    const dialogs = { isOpen: { value: false }, askForNumber: async ({ apply }) => apply(this.number) };
    const parts = { ...studio, host: { ...host, isMac: false, ownKeys: {} }, dialogs };
    const commands = createCommands(parts);
    listenToKeys(parts, commands);
    const canvasOf = (name: PaneName) => {
      const canvas = Object.assign(new EventTarget(), {
        getBoundingClientRect: () => ({ left: 0, top: 0 }),
        setPointerCapture() {},
        focus() {},
      });
      studio[name].size.value = PANE_SIZE;
      studio.gestures.listen(canvas, studio[name].input, () => undefined);
      return canvas;
    };
    const canvases = { profile: canvasOf('profile'), surface: canvasOf('surface') };
    return { ...studio.workspace, ...studio, parts, commands, canvases };
  }

  /** A reader or a lesson may be loaded on first use. */
  override async idle() {
    await vi.dynamicImportSettled();
    await super.idle();
  }

  get design() {
    return this.app.editor.settled.value;
  }

  get points() {
    return this.design.profile.points.map(({ x, y }) => [x, y]);
  }

  get joins() {
    return this.design.profile.points.map(({ join }) => join ?? '-').join(' ');
  }

  distanceFromCurve(place: number[]) {
    return nearestOnChain(chainOf(this.design.profile), place).distance;
  }

  /** The texts of the banners about failures, which are then dismissed. */
  takeProblems() {
    const problems = this.app.messages.banners.value.filter(({ tone }) => tone === 'problem');
    problems.forEach(this.app.messages.dismiss);
    return problems.map(({ text }) => text);
  }

  async run(...ids: CommandId[]) {
    for (const id of ids) {
      expect(this.app.commands.state.value.disabled).not.toContain(id);
      this.app.commands.run(id);
      await this.finish();
    }
  }

  /** Runs a command that asks for a file. */
  runOn(id: CommandId, path: string) {
    this.picked = path;
    return this.run(id);
  }

  /** With the profile pane focused. A name is a key, after any of "Control+" and "Shift+". */
  async keys(...names: string[]) {
    for (const name of names) {
      const keys = name.split('+');
      const event = Object.assign(new Event('keydown'), {
        key: keys.at(-1),
        code: '',
        ctrlKey: keys.includes('Control'),
        shiftKey: keys.includes('Shift'),
      });
      if (!this.app.profile.input.key(event)) window.dispatchEvent(event);
      await this.finish();
    }
  }

  scene(pane: PaneName = 'profile') {
    return this.app[pane].drawing.scene(PANE_SIZE);
  }

  onScreen(place: number[], pane: PaneName = 'profile') {
    return this.scene(pane).view.toScreen(place);
  }

  pointer(type: string, [clientX, clientY]: number[], pane: PaneName = 'profile') {
    const fields = { clientX, clientY, button: 0, pointerId: 1, shiftKey: this.shiftKey };
    const event = Object.defineProperty(new Event(type), 'timeStamp', { value: this.time });
    this.app.canvases[pane].dispatchEvent(Object.assign(event, fields));
  }

  /** Presses on the first of these pixels, moves through the rest and lets go. */
  strokeOnScreen(path: number[][], pane: PaneName = 'profile') {
    const send = (type: string, pixel: number[]) => this.pointer(type, pixel, pane);
    send('pointermove', path[0]);
    send('pointerdown', path[0]);
    for (const pixel of path.slice(1)) send('pointermove', pixel);
    send('pointerup', path.at(-1));
  }

  drag(...path: number[][]) {
    this.time += 1000;
    this.strokeOnScreen(path.map((place) => this.onScreen(place)));
  }

  click(...places: number[][]) {
    for (const place of places) this.drag(place);
  }

  doubleClick(place: number[]) {
    this.click(place);
    this.strokeOnScreen([this.onScreen(place)]);
  }

  withShift(act: () => void) {
    this.shiftKey = true;
    act();
    this.shiftKey = false;
  }
}
