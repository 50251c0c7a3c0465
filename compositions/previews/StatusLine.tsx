import type { CSSProperties, ReactNode } from 'react';
import { createPortal } from 'react-dom';

const LINE: CSSProperties = {
  all: 'initial',
  position: 'fixed',
  left: 12,
  bottom: 12,
  maxWidth: 'min(640px, 55vw)',
  padding: '7px 12px',
  borderRadius: 6,
  border: '1px solid #3a3f44',
  background: '#111315',
  font: '13px/1.45 sans-serif',
  whiteSpace: 'pre-line',
  pointerEvents: 'none',
};

/** Says where the changes are saved, or what is wrong. It lies over Studio's timeline, outside the frame. */
export function StatusLine({ file, problems }: { file?: string; problems: string[] }): ReactNode {
  const flag = `--template ${file && /\s/.test(file) ? `"${file}"` : file}`;
  const text = problems.join('\n') || (file && `Your changes are saved. Render them with ${flag}`);
  if (!text) return null;
  return createPortal(
    <div role="status" style={{ ...LINE, color: problems.length > 0 ? '#ffcf70' : '#c9d1d9' }}>
      {text}
    </div>,
    document.body,
  );
}
