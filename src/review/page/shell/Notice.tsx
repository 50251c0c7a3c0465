import { useEffect, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { useEditor } from '../state/editor.ts';

const SHOWN_MS = 6000;

const dismiss = (): void => useEditor.setState({ notice: undefined });

/** The last thing that the page had to say. An error stays until it is dismissed. */
export function Notice(): ReactNode {
  const notice = useEditor((editor) => editor.notice);
  useEffect(() => {
    if (!notice || notice.isError) return;
    const timer = setTimeout(dismiss, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div aria-live="polite" className="notices">
      {notice && (
        <div className={notice.isError ? 'notice error' : 'notice'}>
          <p>{notice.text}</p>
          <Button icon="close" label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
