import type { JSX } from 'preact';
import type { HandoutChoice } from '../../commands/behaviour';
import { Dialog, type Close } from './dialog';

const CHOICES = [
  { withAnswers: false, title: 'Without the answers', use: 'Each slide as the class first sees it' },
  { withAnswers: true, title: 'With the answers', use: 'Each slide with all of its working' },
];

export function HandoutDialog({ close }: { close: Close<HandoutChoice> }): JSX.Element {
  return (
    <Dialog title="Export Lesson as PDF" onCancel={() => close(null)}>
      {CHOICES.map(({ withAnswers, title, use }) => (
        <button key={title} type="button" class="card" onClick={() => close({ withAnswers })}>
          <strong>{title}</strong>
          <span>{use}</span>
        </button>
      ))}
    </Dialog>
  );
}
