import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Ends a dialog with its answer, or with null if it is cancelled. */
export type Close<T> = (answer: T | null) => void;

interface Props {
  readonly title: string;
  readonly onCancel: () => void;
  /** The main button. Without it there is only one, which closes the dialog. */
  readonly confirm?: { readonly label: string; readonly run: () => void; readonly disabled?: boolean };
  readonly otherButton?: ComponentChildren;
  readonly wide?: boolean;
  readonly children: ComponentChildren;
}

export function Dialog({ title, onCancel, confirm, otherButton, wide, children }: Props): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    // Closing it, rather than only removing it, gives the focus back.
    return () => dialog?.close();
  }, []);

  // Fields take their values on Enter or on leaving, and the form shows them a moment later.
  const latest = useRef(confirm);
  latest.current = confirm;
  const submit = (): void => {
    setTimeout(
      () =>
        element.current?.querySelector('[aria-invalid=true]') ??
        (latest.current?.disabled || latest.current?.run()),
    );
  };

  return (
    <dialog
      ref={element}
      class={wide ? 'wide' : undefined}
      aria-labelledby="dialog-title"
      onCancel={onCancel}
    >
      {/* No form, as a sandboxed frame forbids submitting one. */}
      <div
        class="form"
        onKeyDown={({ key, target }) => key === 'Enter' && target instanceof HTMLInputElement && submit()}
      >
        <h2 id="dialog-title">{title}</h2>
        {children}
        <footer>
          <button type="button" onClick={onCancel}>
            {confirm ? 'Cancel' : 'Close'}
          </button>
          {otherButton}
          {confirm && (
            <button type="button" class="primary" onClick={submit} disabled={confirm.disabled}>
              {confirm.label}
            </button>
          )}
        </footer>
      </div>
    </dialog>
  );
}
