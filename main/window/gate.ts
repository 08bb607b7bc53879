// The one way in from the page. Every call's sender and payload are checked here.
import { ipcMain, type IpcMainInvokeEvent, type WebContents } from 'electron';
import * as v from 'valibot';
import { COMMAND_IDS } from '../../shared/commands';
import { FORMAT_IDS } from '../../shared/formats/registry';
import { THEMES, VIEW_MODES, type Calls, type PageCall, type Reply } from '../../shared/ipc';
import { LIMITS } from '../../shared/limits';
import { ATTEMPTS } from '../../shared/practice/attempt';
import { PRINTER } from '../../shared/surface/printing/printer';
import { describeDiskError } from '../disk/errors';
import { PAGE_URL } from './security';

type Payload<Name extends keyof Calls> = Parameters<Calls[Name]>[0];

export type CallHandlers = {
  [Name in keyof Calls]: (
    payload: Payload<Name>,
  ) => ReturnType<Calls[Name]> | Promise<ReturnType<Calls[Name]>>;
};

const nothing = v.undefined();
const fileId = v.pipe(v.number(), v.integer());
const shortText = v.pipe(v.string(), v.maxLength(1000));
const bytes = v.custom<Uint8Array>(
  (value) => value instanceof Uint8Array && value.length <= LIMITS.meshFileBytes,
);
const commands = v.array(v.picklist(COMMAND_IDS));

const PAYLOADS: { [Name in PageCall]: v.GenericSchema<unknown, Payload<Name>> } = {
  start: nothing,
  chooseFile: nothing,
  reloadIfChanged: fileId,
  noteOpened: fileId,
  chooseTarget: v.strictObject({
    title: shortText,
    name: shortText,
    formats: v.pipe(v.array(v.picklist(FORMAT_IDS)), v.nonEmpty()),
    isPrintout: v.optional(v.boolean()),
  }),
  write: v.strictObject({ fileId, bytes }),
  exportSurface: v.strictObject({ fileId, name: shortText, source: bytes, lid: v.optional(v.boolean()) }),
  cancelExport: nothing,
  printToPdf: nothing,
  pageTemplate: nothing,
  askToSave: nothing,
  setWindowState: v.strictObject({
    name: shortText,
    unsaved: v.boolean(),
    mode: v.picklist(VIEW_MODES),
    theme: v.picklist(THEMES),
  }),
  keepPrinter: PRINTER,
  keepAttempts: v.nullable(ATTEMPTS),
  setMenuState: v.strictObject({ disabled: commands, checked: commands }),
  showContextMenu: v.picklist(['profile', 'surface']),
  useClipboard: v.picklist(['copy', 'paste']),
  keepWork: v.strictObject({
    name: shortText,
    text: v.pipe(v.string(), v.maxLength(LIMITS.fileBytes)),
    file: v.nullable(v.strictObject({ id: fileId, name: shortText })),
    unsaved: v.boolean(),
  }),
  findAbandonedWork: nothing,
  dropAbandonedWork: nothing,
  closeWindow: nothing,
};

const isPageCall = (name: unknown): name is PageCall =>
  typeof name === 'string' && Object.hasOwn(PAYLOADS, name);

export function openGate(page: WebContents, handlers: CallHandlers): void {
  async function answer(event: IpcMainInvokeEvent, respond: () => unknown): Promise<Reply<unknown>> {
    const frame = event.senderFrame;
    if (event.sender !== page || frame?.parent !== null || frame.url !== PAGE_URL) {
      return { error: 'the request did not come from the app’s own page' };
    }
    try {
      return { value: await respond() };
    } catch (error) {
      return { error: describeDiskError(error) };
    }
  }

  function dispatch<Name extends PageCall>(name: Name, payload: unknown): unknown {
    const checked = v.safeParse<v.GenericSchema<unknown, Payload<Name>>>(PAYLOADS[name], payload);
    if (!checked.success) throw new Error(`the request "${name}" is malformed`);
    return handlers[name](checked.output);
  }

  ipcMain.handle('call', (event, name: unknown, payload: unknown) =>
    answer(event, () => {
      if (!isPageCall(name)) throw new Error('there is no such request');
      return dispatch(name, payload);
    }),
  );
  ipcMain.handle('drop', (event, path: unknown) =>
    answer(event, () => {
      if (typeof path !== 'string' || !path)
        throw new Error('what was dropped is not a file on this computer');
      return handlers.openDropped(path);
    }),
  );
}
