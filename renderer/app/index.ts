import { createElectronHost } from '../host/electron-host';
import { start } from './start';

start(createElectronHost());
