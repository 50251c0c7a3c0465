import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { trainSync } from '../../src/jobs/train-sync.ts';
import { ffmpeg, fileArg } from '../../src/media/ffmpeg.ts';
import { probeMedia } from '../../src/media/probe/probe-media.ts';
import { SAMPLE_RATE } from '../../src/speech/sound/read-sound.ts';
import { syncTranscript } from '../../src/speech/sync/sync-transcript.ts';
import { readSyncModel } from '../../src/speech/sync/trained/sync-model.ts';
import { mean } from '../../src/numbers/statistics.ts';
import { readTranscript } from '../../src/transcript/read-transcript.ts';
import { percent, type Bench, type Row } from './bench.ts';
import { DAMAGE, damage, shareNear } from './damage.ts';
import { mixUnderMusic, spliceReaders } from './mix-sound.ts';

/** How far the music is under the speech, in dB. */
const TRAINED_AT = [10, 0];
const TESTED_AT = [10, 5, 0];
const TRACKS = 8;
const TRACK_SECONDS = 35;

/**
 * Trains on the readers under some of the music, and syncs the lecture under other music, by the pauses alone. The
 * test shares no voice and no track with the training.
 */
export async function evaluateTraining({ folder, work }: Bench, musicFolder: string): Promise<Row[]> {
  const tracks: string[] = [];
  for (const name of (await readdir(musicFolder)).sort()) {
    const file = path.join(musicFolder, name);
    if (tracks.length < 3 * TRACKS && (await probeMedia(file)).durationMs > TRACK_SECONDS * 1000)
      tracks.push(file);
  }
  const medley = async (part: number): Promise<string> => {
    const [file, some] = [path.join(work, `music-${part}.wav`), tracks.filter((_, at) => at % 3 === part)];
    const inputs = some.flatMap((track) => ['-t', `${TRACK_SECONDS}`, '-i', fileArg(track)]);
    await ffmpeg([
      ...inputs,
      '-filter_complex',
      `concat=n=${some.length}:v=0:a=1`,
      '-ac',
      '1',
      '-ar',
      `${SAMPLE_RATE}`,
      fileArg(file),
    ]);
    return file;
  };

  const readers = await spliceReaders(path.join(folder, '../voices/readers'), path.join(work, 'readers.wav'));
  const trainingMusic = await medley(0);
  const pairs = [];
  for (const decibels of TRAINED_AT) {
    const media = await mixUnderMusic(
      readers.file,
      trainingMusic,
      decibels,
      path.join(work, `train-${decibels}.wav`),
    );
    pairs.push({ media, transcript: readers.transcript });
  }
  const { file, accuracy } = await trainSync({ pairs, out: path.join(work, 'model.json') });
  console.log('Held-out frames of the training pairs:', accuracy);
  const models = { untrained: undefined, trained: await readSyncModel(file) };

  const truth = await readTranscript(path.join(folder, 'lecture.whisper.json'));
  const rows: Row[] = [];
  for (const part of [1, 2]) {
    const music = await medley(part);
    for (const decibels of TESTED_AT) {
      const mixed = path.join(work, `test-${part}-${decibels}.wav`);
      const media = await probeMedia(
        await mixUnderMusic(path.join(folder, 'lecture.webm'), music, decibels, mixed),
      );
      const row: Row = { medley: part, 'music under speech': `${decibels} dB` };
      for (const [name, syncModel] of Object.entries(models)) {
        const shares: (number | undefined)[] = [];
        for (const move of Object.values(DAMAGE)) {
          const synced = await syncTranscript(media, damage(truth, move), { syncModel });
          shares.push(synced ? shareNear(synced.transcript.cues, truth) : undefined);
        }
        row[name] = percent(mean(shares.map((share) => share ?? 0)));
        row[`${name}, refused`] = shares.filter((share) => share === undefined).length;
      }
      rows.push(row);
    }
  }
  return rows;
}
