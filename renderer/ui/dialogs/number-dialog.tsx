import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { describeError } from '../../../shared/errors';
import { useApp } from '../context/app-context';
import { NumberField } from '../../kit/controls/fields';
import { Dialog, type Close } from './dialog';
import { asSentence } from '../../../shared/words';
import type { NumberQuestion } from '../../commands/behaviour';

export function NumberDialog({
  question,
  close,
}: {
  question: NumberQuestion;
  close: Close<true>;
}): JSX.Element {
  const { attempt } = useApp().workspace.messages;
  const [value, setValue] = useState(question.value);
  const [problem, setProblem] = useState('');
  const run = (): void => {
    try {
      const running = question.apply(value);
      close(true);
      attempt(() => running);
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
