import { createBrowserHost } from '../host/browser/browser-host';
import { createPageChrome } from './page-chrome/page-chrome';
import { start } from './start';

const { view, ...pageChrome } = createPageChrome();
start(createBrowserHost(pageChrome), view);
