import './shell.css';
import type { ReactNode } from 'react';
import { findClip } from '../../edits/clips.ts';
import type { Setup } from '../../protocol.ts';
import { ClipList } from '../clips/ClipList.tsx';
import { MoreClips } from '../planning/MoreClips.tsx';
import { WhoIsWho } from '../people/WhoIsWho.tsx';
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

export function App({ hasHome, hasModel }: Setup): ReactNode {
  const name = useSync((sync) => sync.name);
  const dialog = useEditor((editor) => editor.dialog);
  const clip = findClip(
    useDraft(),
    useEditor((editor) => editor.clipId),
  );
  usePlanKeys();
  return (
    <div className="app">
      <Header hasHome={hasHome} />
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
      {dialog === 'people' && clip && <WhoIsWho clip={clip} />}
      {dialog === 'more' && clip && <MoreClips like={clip} hasModel={hasModel} />}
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
        <code>reelwright review</code>
      </Message>
    </main>
  );
}
