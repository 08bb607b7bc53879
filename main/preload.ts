import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge } from '../shared/ipc';

const bridge: Bridge<File> = {
  call: (name, ...args) => ipcRenderer.invoke('call', name, ...args),
  // Only a File that came from the system has a path, so the page cannot make one up.
  openDropped: (file) => ipcRenderer.invoke('drop', webUtils.getPathForFile(file)),
  folderOf: (file) => webUtils.getPathForFile(file).split(/[/\\]/).at(-2) ?? '',
  listen(name, listener) {
    ipcRenderer.on(`event:${name}`, (_event, payload: Parameters<typeof listener>[0]) => listener(payload));
  },
};

contextBridge.exposeInMainWorld('classroom', bridge);
