import { createBrowserHost } from '../host/browser/browser-host';
import { createPageChrome } from './page-chrome/page-chrome';
import { start } from './start';

const { view, ...pageChrome } = createPageChrome();
const studio = start(createBrowserHost(pageChrome), view);
studio.workspace.messages.attempt(async () =>
  (await import('../ui/pictures/print-command')).answerPrintCommand(studio),
);
