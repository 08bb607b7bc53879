import type { CommandId } from '../../shared/commands';
import type { Calls, Events, LoadedFile, PageCall, Startup } from '../../shared/ipc';
import type { JobInput, JobResult, Jobs, OnProgress } from './jobs/jobs';

/** What the workspace needs of the world: native dialogs, the disk, and jobs in the background. */
export interface WorkspaceHost {
  readonly call: <Name extends PageCall>(
    name: Name,
    ...args: Parameters<Calls[Name]>
  ) => Promise<ReturnType<Calls[Name]>>;
  /** Runs a job off the window's thread. Aborting ends it at once, and gives null. */
  readonly runJob: <Name extends keyof Jobs>(
    name: Name,
    input: JobInput<Name>,
    signal: AbortSignal,
    onProgress?: OnProgress,
  ) => Promise<JobResult<Name> | null>;
}

export interface Keyboard {
  readonly isMac: boolean;
  /** The keys of the commands that cannot have their usual ones here. */
  readonly ownKeys: Partial<Record<CommandId, readonly string[]>>;
}

/** All that the window needs of what it runs in. */
export interface Host extends WorkspaceHost, Keyboard {
  /** What was handed out with this copy of the app, if anything. */
  readonly original?: () => Promise<Pick<Startup, 'file' | 'options'>>;
  /** Hands the user an address that opens this document, and gives what there is to say about it. */
  readonly copyLink?: (name: string, text: string) => Promise<string>;
  readonly loadDropped: (file: File) => Promise<LoadedFile>;
  /** The name of the folder that a chosen or dropped file is in. A browser does not tell. */
  readonly folderOf?: (file: File) => string;
  readonly listen: <Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void) => void;
}
