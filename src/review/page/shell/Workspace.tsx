import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Choice } from '../controls/Choice.tsx';
import { spellOut } from '../controls/fields.tsx';
import { useWindowKeys } from '../controls/use-window-keys.ts';
import { FramingPanel } from '../framing/FramingPanel.tsx';
import { OverlaysPanel } from '../overlays/OverlaysPanel.tsx';
import { PostPanel } from '../post/PostPanel.tsx';
import { Stage } from '../preview/Stage.tsx';
import { useEditor, type Panel } from '../state/editor.ts';
import { StylePanel } from '../style/StylePanel.tsx';
import { Timeline } from '../timeline/Timeline.tsx';
import { TranscriptPanel } from '../transcript/TranscriptPanel.tsx';
import { Boundary } from './Boundary.tsx';

const PANELS: Record<Panel, () => ReactNode> = {
  transcript: TranscriptPanel,
  style: StylePanel,
  framing: FramingPanel,
  overlays: OverlaysPanel,
  post: PostPanel,
};

function focusInTranscript(selector: string): void {
  flushSync(() => useEditor.setState({ panel: 'transcript' }));
  document.querySelector<HTMLElement>(`.transcript ${selector}`)?.focus();
}

export function Workspace(): ReactNode {
  const panel = useEditor((editor) => editor.panel);
  const Shown = PANELS[panel];
  useWindowKeys({
    t: () => focusInTranscript('[role=listbox]'),
    'Mod+f': () => focusInTranscript('[type=search]'),
  });
  return (
    <main className="workspace">
      <Stage />
      <aside className="panel" aria-label={spellOut(panel)}>
        <Choice
          label="Panel"
          className="tabs"
          options={(Object.keys(PANELS) as Panel[]).map((value) => ({ value, label: spellOut(value) }))}
          value={panel}
          onChange={(value) => useEditor.setState({ panel: value, comparedTemplate: undefined })}
        />
        <Boundary key={panel}>
          <Shown />
        </Boundary>
      </aside>
      <Timeline />
    </main>
  );
}
