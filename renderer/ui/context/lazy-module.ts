import { useEffect, useState } from 'preact/hooks';
import { useApp } from './app-context';

/** A hook that gives a module once it has been loaded, so that start-up does not wait for it. */
export function lazyModule<Module>(load: () => Promise<Module>): () => Module | null {
  let loaded: Module | null = null;
  return function useModule() {
    const { attempt } = useApp().workspace.messages;
    const [module, setModule] = useState(loaded);
    useEffect(() => attempt(async () => setModule((loaded ??= await load()))), []);
    return module;
  };
}
