import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { CommandContext } from '../../commands/behaviour';
import type { Commands } from '../../commands/commands';

type AppState = CommandContext & { readonly commands: Commands };

export const AppContext = createContext<AppState | null>(null);

/** What the components show and act on. */
export function useApp(): AppState {
  const app = useContext(AppContext);
  if (!app) throw new Error('a component is outside the app');
  return app;
}
