import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { describeError } from '../../shared/errors';
import { NumberField } from '../controls/fields';
import { asSentence } from '../state/messages';
import { Dialog, openDialog, type Close } from './dialog';

interface Question {
  readonly title: string;
  readonly label: string;
  readonly unit?: string;
  readonly value: number;
  readonly note: string;
  /** May throw, and the dialog then stays open and shows the cause. */
  readonly apply: (value: number) => void;
}

function NumberDialog({ question, close }: { question: Question; close: Close<true> }): JSX.Element {
  const [value, setValue] = useState(question.value);
  const [problem, setProblem] = useState('');
  const run = (): void => {
    try {
      question.apply(value);
      close(true);
    } catch (error) {
      setProblem(asSentence(describeError(error)));
    }
  };
  return (
    <Dialog title={question.title} onCancel={() => close(null)} confirm={{ label: 'Apply', run }}>
      <NumberField label={question.label} unit={question.unit} value={value} onCommit={setValue} />
      <p class={problem ? 'field-problem' : 'note'} role="status">
        {problem || question.note}
      </p>
    </Dialog>
  );
}

export const askForNumber = (question: Question): Promise<true | null> =>
  openDialog((close) => <NumberDialog question={question} close={close} />);
