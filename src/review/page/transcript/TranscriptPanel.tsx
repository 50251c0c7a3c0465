import './transcript.css';
import type { ReactNode } from 'react';
import { Message } from '../controls/Message.tsx';
import { useOpenClip } from '../state/open-clip.tsx';
import { useScriptFonts } from '../state/use-script-fonts.ts';
import { ScriptEditor } from './ScriptEditor.tsx';

export function TranscriptPanel(): ReactNode {
  const { clip, script, transcript } = useOpenClip();
  useScriptFonts(script);
  if (transcript.isLoading) return <Message title="Reading the transcript" />;
  if (script.length === 0) {
    const detail =
      transcript.error?.message ?? 'Plan the recording with --transcript to edit this clip by its words.';
    return <Message icon="captions" title="This clip has no transcript" detail={detail} />;
  }
  const cause =
    transcript.error?.message ?? (clip.transcript ? undefined : 'The plan names no "transcript".');
  return (
    <div className="transcript">
      {cause && <p className="aside">Only this clip’s own words are shown. {cause}</p>}
      {script.some(({ rough }) => rough) && (
        <p className="aside">
          Slanted words are a quick draft. They are transcribed in full when a clip uses them.
        </p>
      )}
      <ScriptEditor />
    </div>
  );
}
