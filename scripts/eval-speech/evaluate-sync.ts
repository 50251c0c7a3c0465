import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { probeMedia } from '../../src/media/probe/probe-media.ts';
import { runProcess } from '../../src/media/run-process.ts';
import { syncTranscript } from '../../src/speech/sync/sync-transcript.ts';
import { formatTranscript } from '../../src/transcript/format-transcript.ts';
import { readTranscript } from '../../src/transcript/read-transcript.ts';
import { retimeCue } from '../../src/transcript/tools/retime-cue.ts';
import { withCues, type Cue } from '../../src/transcript/transcript.ts';
import { percent, type Bench, type Row } from './bench.ts';

const SAMPLES = {
  'lecture.webm': 'lecture.whisper.json',
  'sonnet.mp3': 'sonnet.srt',
  'spacewalk.flac': 'spacewalk.assemblyai.json',
};
/** From a time, and how far through the cues it is, to a wrong time. */
const DAMAGE: Record<string, (ms: number, place: number) => number> = {
  shifted: (ms) => ms + 4300,
  stretched: (ms) => (ms * 25) / 23.976 + 1000,
  split: (ms, place) => ms + (place < 0.5 ? 2000 : 9000),
  'all three': (ms, place) => (ms * 23.976) / 25 + (place < 0.5 ? 2000 : 14_000),
};
const NEAR_MS = 300;

/** The share of cues that start near where the undamaged file has them. A file that was refused scores nothing. */
export async function evaluateSync({ folder, work, python }: Bench): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [recording, subtitles] of Object.entries(SAMPLES)) {
    const media = await probeMedia(path.join(folder, recording));
    const truth = await readTranscript(path.join(folder, subtitles));
    const score = (cues?: Cue[]): string => {
      if (!cues) return 'refused';
      const near = truth.cues.filter(({ text, startMs }) =>
        cues.some((cue) => cue.text === text && Math.abs(cue.startMs - startMs) <= NEAR_MS),
      );
      return percent(near.length / truth.cues.length);
    };
    for (const [damage, move] of Object.entries(DAMAGE)) {
      const [input, output] = [path.join(work, 'in.srt'), path.join(work, 'out.srt')];
      const cues = truth.cues.map((cue, index) =>
        retimeCue(cue, (ms) => move(ms, index / truth.cues.length)),
      );
      await writeFile(input, formatTranscript(withCues(truth, cues), { format: 'srt', speakers: false }));
      const synced = await syncTranscript(media, await readTranscript(input));
      const row: Row = { recording, cues: cues.length, damage, Reelwright: score(synced?.transcript.cues) };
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
