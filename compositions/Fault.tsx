import type { ReactNode } from 'react';

/** An error in a preview's place. It is sized by its container, since a preview scales what it shows. */
export function Fault({ error }: { error: Error }): ReactNode {
  return (
    <div role="alert" style={{ containerType: 'size', width: '100%', height: '100%', background: '#000' }}>
      <p
        style={{
          margin: 0,
          padding: '6cqmin',
          font: '4.5cqmin/1.4 sans-serif',
          color: '#ffb4b4',
          direction: 'ltr',
          textAlign: 'left',
          whiteSpace: 'pre-line',
          overflowWrap: 'anywhere',
        }}
      >
        {error.message}
      </p>
    </div>
  );
}
