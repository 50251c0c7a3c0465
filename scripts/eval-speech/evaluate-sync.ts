import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { probeMedia } from '../../src/media/probe/probe-media.ts';
import { runProcess } from '../../src/media/run-process.ts';
import { syncSubtitles } from '../../src/jobs/sync-subtitles.ts';
import { formatTranscript } from '../../src/transcript/format-transcript.ts';
import { readTranscript } from '../../src/transcript/read-transcript.ts';
import type { Cue } from '../../src/transcript/transcript.ts';
import { percent, type Bench, type Row } from './bench.ts';
import { DAMAGE, damage, shareNear } from './damage.ts';

const SAMPLES = {
  'lecture.webm': 'lecture.whisper.json',
  'sonnet.mp3': 'sonnet.srt',
  'spacewalk.flac': 'spacewalk.assemblyai.json',
};

/** The share of cues that start near where the undamaged file has them. */
export async function evaluateSync({ folder, work, python }: Bench, model: string): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [recording, subtitles] of Object.entries(SAMPLES)) {
    const media = await probeMedia(path.join(folder, recording));
    const truth = await readTranscript(path.join(folder, subtitles));
    const score = (cues: Cue[]): string => percent(shareNear(cues, truth));
    for (const [kind, move] of Object.entries(DAMAGE)) {
      const [input, output] = [path.join(work, 'in.srt'), path.join(work, 'out.srt')];
      await writeFile(input, formatTranscript(damage(truth, move), { format: 'srt', speakers: false }));
      const synced = await syncSubtitles({ media: media.file, transcript: input, model });
      const row: Row = {
        recording,
        cues: truth.cues.length,
        damage: kind,
        Reelwright: score(synced.transcript.cues),
        by: synced.method,
      };
      if (python) {
        await runProcess(path.join(path.dirname(python), 'ffsubsync'), [
          media.file,
          '-i',
          input,
          '-o',
          output,
        ]);
        row.ffsubsync = score((await readTranscript(output)).cues);
      }
      rows.push(row);
    }
  }
  return rows;
}
