import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Commands } from '../../commands/commands';
import type { Host } from '../../host/host';
import type { Studio } from '../../commands/studio';

export interface AppParts extends Studio {
  readonly host: Host;
  readonly commands: Commands;
}

export const AppContext = createContext<AppParts | null>(null);

/** What the components show and act on. */
export function useApp(): AppParts {
  const app = useContext(AppContext);
  if (!app) throw new Error('a component is outside the app');
  return app;
}
