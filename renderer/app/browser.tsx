import { createBrowserHost } from '../host/browser/browser-host';
import { createFurniture } from './furniture/furniture';
import { start } from './start';

const { view, ...furniture } = createFurniture();
start(createBrowserHost(furniture), view);
