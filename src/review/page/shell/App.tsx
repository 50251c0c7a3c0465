import './shell.css';
import type { ReactNode } from 'react';
import { findClip } from '../../edits/clips.ts';
import { ClipList } from '../clips/ClipList.tsx';
import { Message } from '../controls/Message.tsx';
import { RenderDialog } from '../render/RenderDialog.tsx';
import { useDraft, useEditor } from '../state/editor.ts';
import { OpenClipProvider } from '../state/open-clip.tsx';
import { useSync } from '../state/sync.ts';
import { FileBanner } from './FileBanner.tsx';
import { Header } from './Header.tsx';
import { Notice } from './Notice.tsx';
import { ShortcutsDialog } from './ShortcutsDialog.tsx';
import { usePlanKeys } from './use-plan-keys.ts';
import { Workspace } from './Workspace.tsx';

export function App(): ReactNode {
  const name = useSync((sync) => sync.name);
  const dialog = useEditor((editor) => editor.dialog);
  const clip = findClip(
    useDraft(),
    useEditor((editor) => editor.clipId),
  );
  usePlanKeys();
  return (
    <div className="app">
      <Header />
      <FileBanner />
      {name && <ClipList />}
      {clip ? (
        <OpenClipProvider key={clip.id} clip={clip}>
          <Workspace />
        </OpenClipProvider>
      ) : (
        name && <NoClips name={name} />
      )}
      {dialog === 'render' && <RenderDialog />}
      {dialog === 'shortcuts' && <ShortcutsDialog />}
      <Notice />
    </div>
  );
}

function NoClips({ name }: { name: string }): ReactNode {
  const hasDropped = useDraft().dropped.length > 0;
  return (
    <main className="no-clips">
      <Message
        icon="film"
        title={`${name} has no clips`}
        detail={
          hasDropped
            ? 'Keep one of the dropped clips, or plan new ones from a recording:'
            : 'Plan some from a recording:'
        }
      >
        <code>reelwright review talk.mp4 --transcript talk.srt</code>
      </Message>
    </main>
  );
}
