// The menus and questions that the desktop has native windows for, drawn in the page.
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { SaveAnswer } from '../../../shared/ipc';
import { CONTEXT_MENUS } from '../../../shared/menus';
import { Dialog } from '../../ui/dialogs/dialog';
import type { PageChrome } from '../../host/browser/browser-host';
import { MenuBar, type OpenMenu } from './menu-bar';

export function createPageChrome(): PageChrome & { readonly view: JSX.Element } {
  const menu = signal<OpenMenu | null>(null);
  const question = signal<JSX.Element | null>(null);
  let pointer = [0, 0];
  addEventListener('pointerdown', ({ clientX, clientY }) => (pointer = [clientX, clientY]), true);

  const ask = <Answer,>(make: (answer: (given: Answer) => void) => JSX.Element): Promise<Answer> =>
    new Promise((resolve) => {
      question.value = make((given) => {
        question.value = null;
        resolve(given);
      });
    });

  function PageChromeView(): JSX.Element {
    return (
      <>
        <MenuBar open={menu} />
        {/* No key must run a command behind a question. */}
        {question.value && (
          <div class="question" onKeyDown={(event) => event.stopPropagation()}>
            {question.value}
          </div>
        )}
      </>
    );
  }

  return {
    view: <PageChromeView />,
    showContextMenu: (name) =>
      void (menu.value = {
        menu: { label: name, entries: CONTEXT_MENUS[name] },
        at: pointer,
        opener: document.activeElement,
      }),
    askToSave: (name) =>
      ask<SaveAnswer>((answer) => (
        <Dialog
          title={`Save the changes to “${name}”?`}
          onCancel={() => answer('cancel')}
          confirm={{ label: 'Save', run: () => answer('save') }}
          otherButton={
            <button type="button" onClick={() => answer('discard')}>
              Don’t Save
            </button>
          }
        >
          <p>They are lost if you don’t.</p>
        </Dialog>
      )),
    confirmReplace: (name) =>
      ask<boolean>((answer) => (
        <Dialog
          title={`“${name}” has changed since it was opened`}
          onCancel={() => answer(false)}
          confirm={{ label: 'Replace', run: () => answer(true) }}
        >
          <p>Replacing it loses what it holds now. Cancel to save under another name.</p>
        </Dialog>
      )),
    showLink: (address) =>
      void ask<null>((answer) => (
        <Dialog title="Copy this link" onCancel={() => answer(null)}>
          <input
            type="text"
            aria-label="Link"
            readOnly
            value={address}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
        </Dialog>
      )),
  };
}
