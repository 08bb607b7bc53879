import { useEffect, useState } from 'preact/hooks';
import { describeError } from '../../../shared/errors';
import type { JobInput, JobResult, Jobs } from '../../host/jobs/jobs';
import { useApp } from './app-context';

export interface JobState<Result> {
  /** The latest result, which may be for an earlier input while `busy`. */
  readonly result?: Result;
  readonly error?: string;
  readonly busy: boolean;
}

/** Keeps a component supplied with a job's result for its current input. */
export function useJob<Name extends keyof Jobs>(
  name: Name,
  input: JobInput<Name> | null,
): JobState<JobResult<Name>> {
  const { host } = useApp();
  const [done, setDone] = useState<{ input?: JobInput<Name>; result?: JobResult<Name>; error?: string }>({});
  useEffect(() => {
    if (!input) return undefined;
    const job = new AbortController();
    host.runJob(name, input, job.signal).then(
      (result) => result && setDone({ input, result }),
      (error: unknown) => setDone({ input, error: describeError(error) }),
    );
    return () => job.abort();
  }, [name, input]);
  return input ? { result: done.result, error: done.error, busy: done.input !== input } : { busy: false };
}
