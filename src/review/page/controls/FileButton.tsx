import { useRef, type ReactNode } from 'react';
import { notifyError } from '../state/editor.ts';
import { Button } from './Button.tsx';
import type { IconName } from './Icon.tsx';

type Props = { icon: IconName; accept: string; onFile: (file: File) => Promise<void>; children: string };

/** Asks for one file, and reports it if using that fails. */
export function FileButton({ icon, accept, onFile, children }: Props): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={icon} onClick={() => picker.current!.click()}>
        {children}
      </Button>
      <input
        ref={picker}
        type="file"
        accept={accept}
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          target.value = '';
          if (file) onFile(file).catch(notifyError);
        }}
      />
    </>
  );
}
