import { app, Menu } from 'electron';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '../package.json';
import { APP_NAME } from '../shared/about';
import { Application, giveUp } from './application';
import { readWindowOptions } from './launch/window-options';
import { confineSession, registerScheme } from './window/security';
import { addSwitches } from './window/switches';

const dist = fileURLToPath(new URL('..', import.meta.url));

/** Unpackaged, Electron's first argument that is not a switch is the app's own folder. */
function userArguments(): string[] {
  const args = process.argv.slice(1);
  return process.defaultApp ? args.slice(args.findIndex((arg) => !arg.startsWith('-')) + 1) : args;
}

app.setName(APP_NAME);
app.setAboutPanelOptions({
  applicationName: APP_NAME,
  applicationVersion: version,
  copyright: 'MIT licence',
});
addSwitches(app.commandLine);
// WebGL must come back after a graphics driver resets.
app.disableDomainBlockingFor3DAPIs();
// Saves building a default menu that ours would replace.
Menu.setApplicationMenu(null);
registerScheme();

// A top-level await of this would hang an ES module main.
const started = app.whenReady().then(() => {
  confineSession(join(dist, 'renderer'));
  return new Application(dist, readWindowOptions(userArguments()));
});
started.catch(giveUp);

// How macOS hands over a file that was double-clicked.
app.on('open-file', (event, path) => {
  event.preventDefault();
  void started.then((application) => application.open(path));
});
// The application quits by itself, once its files are written.
app.on('window-all-closed', () => undefined);
