// A disk, a recovery folder and a person at the native dialogs, for a workspace that runs under Node.
import { JOBS } from '../../../renderer/host/jobs/jobs';
import { createLecture } from '../../../renderer/teaching/lecture/lecture';
import { loadCourse } from '../../../renderer/teaching/lessons/course';
import { createView } from '../../../renderer/panes/view';
import { createWorkspace } from '../../../renderer/workspace/workspace';
import { readDocument } from '../../../shared/formats/bezier/bezier-file';
import { formatOfFile } from '../../../shared/formats/registry';
import { withAttempts } from '../../../shared/practice/attempt';
import { openTab } from './tab';

// Readers and lessons are loaded on first use, which would make the first run's timing differ from the rest.
await Promise.all([loadCourse(), import('../../../renderer/teaching/lessons/questions/asking')]);
for (const text of ['1 2\n3 4', '{"format": "3d-classroom", "version": 1}'])
  await JOBS.open({ id: 0, name: 'first', bytes: new TextEncoder().encode(text) });

export const HOSTS = ['desktop', 'browser'] as const;

export interface Person {
  askToSave(): 'save' | 'discard' | 'cancel';
  /** A file name, or null to cancel. */
  chooseTarget(request: { title: string; name: string }): string | null;
  mayReplaceChanged(name: string): boolean;
}

interface Kept {
  name: string;
  text: string;
  origin: { path: string; stamp: number | undefined } | null;
}

export class World {
  readonly disk = new Map<string, { text: string; stamp: number }>();
  /** What this run has on disk against a crash, and what earlier runs left there, newest first. */
  kept: Kept | null = null;
  abandoned: Kept[] = [];
  attempts = [];
  /** Calls that the page has made and that have not been answered yet. */
  pending: { name: string; answer: () => void }[] = [];
  /** The file that the person picks in the next Open dialog. */
  picked: string | null = null;
  failsToWrite = () => false;
  onWrite: (path: string, text: string) => void = () => undefined;
  onAsk: () => void = () => undefined;
  app: ReturnType<World['start']>;
  private chosen: { path: string; stamp: number | undefined }[];
  private claimed: Kept | null;
  private clock = 0;
  private readonly site = new Map<string, string>();
  private tab: ReturnType<typeof openTab> | null;

  constructor(
    public person: Person,
    files: Record<string, string> = {},
    private readonly host: (typeof HOSTS)[number] = 'desktop',
  ) {
    for (const [path, text] of Object.entries(files)) this.put(path, text);
    this.app = this.start();
  }

  put(path: string, text: string) {
    this.disk.set(path, { text, stamp: ++this.clock });
  }

  documentIn(path: string) {
    return readDocument(this.disk.get(path).text);
  }

  private choose(path: string, stamp = this.disk.get(path)?.stamp) {
    return { id: this.chosen.push({ path, stamp }) - 1, name: path };
  }

  load(path: string) {
    return { ...this.choose(path), bytes: new TextEncoder().encode(this.disk.get(path).text) };
  }

  private hasChanged(id: number) {
    const { path, stamp } = this.chosen[id];
    return this.disk.has(path) && this.disk.get(path).stamp !== stamp;
  }

  private readonly handlers = {
    askToSave: () => this.person.askToSave(),
    chooseFile: () => this.picked && this.load(this.picked),
    chooseTarget: (request) => {
      const path = this.person.chooseTarget(request);
      return path && { ...this.choose(path), format: formatOfFile(path) };
    },
    write: ({ fileId, bytes }) => {
      const { path } = this.chosen[fileId];
      if (this.hasChanged(fileId) && !this.person.mayReplaceChanged(path)) return false;
      if (this.failsToWrite()) throw new Error(`${path}: the disk is full`);
      const text = new TextDecoder().decode(bytes);
      this.onWrite(path, text);
      this.put(path, text);
      this.chosen[fileId] = { path, stamp: this.clock };
      return true;
    },
    exportSurface: ({ fileId, source }) => {
      this.put(this.chosen[fileId].path, new TextDecoder().decode(source));
      return [];
    },
    reloadIfChanged: (id) => (this.hasChanged(id) ? this.load(this.chosen[id].path) : null),
    noteOpened: () => undefined,
    keepAttempts: (changed) => void (this.attempts = withAttempts(this.attempts, changed)),
    keepWork: ({ name, text, file, unsaved }) => {
      this.kept = unsaved ? { name, text, origin: file && this.chosen[file.id] } : null;
    },
    findAbandonedWork: () => {
      const work = (this.claimed ??= this.abandoned[0] ?? null);
      const file = work?.origin ? this.choose(work.origin.path, work.origin.stamp) : null;
      return work && { name: work.name, text: work.text, file, unsaved: true };
    },
    dropAbandonedWork: () => {
      this.abandoned = this.abandoned.filter((work) => work !== this.claimed);
      this.claimed = null;
    },
  };

  private later(name: string, work: () => unknown) {
    return new Promise((resolve, reject) => {
      const answer = () => {
        try {
          resolve(work());
        } catch (error) {
          reject(error);
        }
      };
      // Edits are handed over as they are made. All else takes its time.
      if (name === 'keepWork') answer();
      else this.pending.push({ name, answer });
    });
  }

  protected assemble(host) {
    const [workspace, view] = [createWorkspace(host), createView()];
    return { ...workspace, view, lecture: createLecture(workspace, view) };
  }

  private start() {
    [this.chosen, this.claimed, this.pending] = [[], null, []];
    this.tab = this.host === 'browser' ? openTab(this, this.site, ++this.clock) : null;
    const handlers = { ...this.handlers, ...this.tab?.handlers };
    const app = this.assemble({
      call: (name, payload) => {
        if (name === 'askToSave') this.onAsk();
        return this.later(name, () => handlers[name](payload));
      },
      // Like the real runner, it gives null as soon as the job is cancelled.
      runJob: async (name, input, signal) => {
        const result = await JOBS[name](input);
        // A job dies with its page.
        if (this.app.host !== app.host) return new Promise(() => undefined);
        if (signal.aborted) return null;
        const cancelled = new Promise((resolve) => signal.addEventListener('abort', () => resolve(null)));
        return Promise.race([cancelled, this.later(name, () => result)]);
      },
    });
    app.keepWorkSafe();
    app.messages.attempt(app.offerAbandonedWork);
    return app;
  }

  /** Ends the app with no warning, and starts it again. */
  crash() {
    if (this.kept && !this.tab) this.abandoned.unshift(this.kept);
    this.kept = null;
    this.app = this.start();
  }

  /** Lets the page get as far as it can without an answer. */
  idle() {
    return new Promise(setImmediate);
  }

  /** Answers everything until `task` is done. */
  async finish<T>(task?: Promise<T>) {
    let isDone = false;
    void Promise.allSettled([task]).then(() => (isDone = true));
    for (await this.idle(); !isDone || this.pending.length > 0; await this.idle())
      this.pending.shift()?.answer();
    return task;
  }

  async open(path: string) {
    return this.app.open(this.tab ? await this.tab.load(path) : this.load(path), {
      previewImport: async () => null,
    });
  }

  /** Presses a banner's button, if there is one of that name. */
  press(label: string) {
    const { banners, dismiss, attempt } = this.app.messages;
    const banner = banners.value.find(
      ({ choices, applies }) => (applies?.() ?? true) && choices?.some((choice) => choice.label === label),
    );
    if (!banner) return false;
    dismiss(banner);
    attempt(banner.choices.find((choice) => choice.label === label).run);
    return true;
  }

  /** Moves the first point of whichever curve is shown. */
  edit(x: number) {
    const { editor } = this.app;
    const profile = editor.settledProfile.value;
    editor.change({ profile: { ...profile, points: profile.points.with(0, { ...profile.points[0], x }) } });
  }
}
