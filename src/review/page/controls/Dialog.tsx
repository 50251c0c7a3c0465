import { useEffect, useRef, type ReactNode } from 'react';
import { useEditor } from '../state/editor.ts';
import { Button } from './Button.tsx';

export function Dialog({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    dialog.current!.showModal();
    dialog.current!.querySelector<HTMLElement>('.primary')?.focus();
  }, []);
  return (
    <dialog
      ref={dialog}
      aria-label={title}
      onClose={() => useEditor.setState({ dialog: undefined })}
      onPointerDown={({ target }) => target === dialog.current && dialog.current.close()}
    >
      <header>
        <h2>{title}</h2>
        <Button icon="close" label="Close" onClick={() => dialog.current!.close()} />
      </header>
      {children}
    </dialog>
  );
}
