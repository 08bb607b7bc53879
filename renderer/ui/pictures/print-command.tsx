// The browser's own Print. It would lay the window out afresh for the paper, and leave the WebGL canvases empty.
import { batch } from '@preact/signals';
import type { JSX } from 'preact';
import { withoutExtension } from '../../../shared/formats/registry';
import type { Studio } from '../../commands/studio';
import { paintPanes } from './pane-picture';
import { PAGE, PRINT_SCALE, sheetOf } from './sheet';
import { SheetHolder } from './sheet-holder';

const PANES = { width: 1232, height: 480 };

/** With no slide: the panes, and under them an exercise's answer if that is in sight. */
function panesSheet(studio: Studio): JSX.Element {
  const names = studio.lecture.stage.value.filter((part) => part !== 'board');
  const picture = paintPanes(studio, names, PRINT_SCALE * PANES.width, PRINT_SCALE * PANES.height);
  const answer = [...document.querySelectorAll('#answer > *')].map((line) => line.cloneNode(true));
  return (
    <article class="sheet" data-theme="light" style={{ ...PAGE }}>
      <header>
        <h2>{withoutExtension(studio.workspace.documents.own.value.name.value)}</h2>
      </header>
      <div class="sheet-stage" style={{ ...PANES }}>
        <img alt="The profile and its surface" src={picture.toDataURL()} />
      </div>
      <div class="step-text" ref={(text) => text?.append(...answer)} />
    </article>
  );
}

function inLightTheme({ view: { chosenTheme } }: Studio, make: () => JSX.Element): JSX.Element {
  const chosen = chosenTheme.value;
  return batch(() => {
    chosenTheme.value = 'light';
    try {
      return make();
    } finally {
      chosenTheme.value = chosen;
    }
  });
}

/** Gives the printer what is on the screen as one sheet, unless it has been given sheets already. */
export function answerPrintCommand(studio: Studio): void {
  const { workspace, lecture } = studio;
  addEventListener('beforeprint', () =>
    workspace.messages.attempt(() => {
      if (document.querySelector('.sheets')) return;
      const sheet = inLightTheme(studio, () =>
        lecture.page.value?.slide ? sheetOf(studio, PAGE, PRINT_SCALE) : panesSheet(studio),
      );
      const holder = new SheetHolder();
      addEventListener('afterprint', () => holder.remove(), { once: true });
      holder.showAtOnce([sheet]);
    }, 'The pictures cannot be printed:'),
  );
}
