import type { Calls, Events, LoadedFile, PageCall } from '../../shared/ipc';
import type { JobInput, JobResult, Jobs } from '../jobs/jobs';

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
  ) => Promise<JobResult<Name> | null>;
}

/** All that the window needs of what it runs in. */
export interface Host extends WorkspaceHost {
  readonly isMac: boolean;
  readonly loadDropped: (file: File) => Promise<LoadedFile>;
  readonly listen: <Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void) => void;
}
