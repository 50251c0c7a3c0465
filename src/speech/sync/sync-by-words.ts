import type { MediaInfo } from '../../media/media-info.ts';
import { retimeCue } from '../../transcript/tools/retime-cue.ts';
import { withCues, type Cue, type Transcript } from '../../transcript/transcript.ts';
import { alignTranscript } from '../align/align-transcript.ts';
import type { TranscriberSettings } from '../transcribe/transcriber-options.ts';

/** Puts each cue where its words are said. Null if the speech says something else. */
export async function syncByWords(
  media: MediaInfo,
  transcript: Transcript,
  options: TranscriberSettings,
): Promise<Transcript | null> {
  const spoken = transcript.cues.filter(({ words }) => words.length > 0);
  const aligned = await alignTranscript(media, withCues(transcript, spoken), options);
  return aligned && withCues(transcript, followWords(transcript.cues, aligned.cues));
}

/**
 * `aligned` holds the cues that have words, in order. A cue keeps its reading time where there is room, and one that
 * only describes a sound moves with the cue before it.
 */
export function followWords(cues: Cue[], aligned: Cue[]): Cue[] {
  let offsetMs = aligned[0]!.startMs - cues.find(({ words }) => words.length > 0)!.startMs;
  let next = 0;
  return cues.flatMap((cue) => {
    if (cue.words.length === 0) {
      const moved = retimeCue(cue, (ms) => Math.max(0, ms + offsetMs));
      return moved.endMs > 0 ? moved : [];
    }
    const found = aligned[next++]!;
    offsetMs = found.startMs - cue.startMs;
    const heldMs = Math.min(cue.endMs + offsetMs, aligned[next]?.startMs ?? Infinity);
    return { ...found, endMs: Math.max(found.endMs, heldMs) };
  });
}
