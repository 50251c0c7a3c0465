import { readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { writeSealed } from '../../files/cache-seal.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import { runGraph } from '../../media/run-graph.ts';
import { countFrom, makeNumberedRecording, readFrameNumbers } from '../../testing/numbered-recording.ts';
import { scratch } from '../../testing/scratch.ts';
import { testRenderer } from '../../testing/test-renderer.ts';
import { masterSound } from '../audio/master-sound.ts';

vi.mock('../../files/cache-seal.ts', { spy: true });
vi.mock('../../media/run-graph.ts', { spy: true });
vi.mock('../audio/master-sound.ts', { spy: true });

const at = scratch();
const { render } = testRenderer(at());

/** Two parts, with the word in the second. */
const clipSaying = (word: string) => ({
  source: 'numbers.mp4',
  segments: [{ startMs: 0, endMs: 12_000 }],
  template: 'subtitle',
  progressBar: { position: 'bottom' as const },
  hook: { text: 'A hook', durationMs: 1000 },
  captions: [
    { text: ' First.', startMs: 2000, endMs: 2500 },
    { text: ` ${word}`, startMs: 10_000, endMs: 10_500 },
  ],
});

/** Renders a clip. Returns a digest of each decoded frame and of the sound, and the work that it took. */
async function rendered(clip: Parameters<typeof render>[0], force = false) {
  vi.clearAllMocks();
  const file = await render(clip, { aspect: ['180x180'], force });
  const work = {
    encoded: vi.mocked(runGraph).mock.calls.length,
    mastered: vi.mocked(masterSound).mock.calls.length,
  };
  const kept = vi
    .mocked(writeSealed)
    .mock.calls.map(([entry]) => entry)
    .filter((entry) => path.basename(path.dirname(entry)) === 'parts');
  const { stdout } = await ffmpeg(['-i', fileArg(file), '-f', 'framemd5', 'pipe:1']);
  const stream = (index: number) =>
    String(stdout)
      .split('\n')
      .filter((line) => line.startsWith(`${index},`));
  return { file, work, kept, shown: { frames: stream(0), sound: stream(1) } };
}

describe('a clip that is rendered again', () => {
  let first: Awaited<ReturnType<typeof rendered>>;
  beforeAll(async () => {
    await makeNumberedRecording(at('numbers.mp4'), { rate: '24', seconds: 12 });
    first = await rendered(clipSaying('form'), true);
  });

  it('encodes only the part with a changed word, and equals a fresh render', async () => {
    // The same letters take the same room, so only the sprites' pixels tell the words apart.
    const again = await rendered(clipSaying('from'));
    const fresh = await rendered(clipSaying('from'), true);
    expect(again.work).toEqual({ encoded: 1, mastered: 0 });
    expect(fresh.work).toEqual({ encoded: 2, mastered: 1 });
    // Besides that part and the sound, the sheets of the other layers were not made again.
    expect(again.kept.length).toBeLessThanOrEqual(2);
    expect(fresh.kept.length).toBeGreaterThan(5);
    expect(again.shown).toEqual(fresh.shown);
    expect(again.shown.frames).not.toEqual(first.shown.frames);
    expect(await readFrameNumbers(again.file)).toEqual(countFrom(0, 288));
  });

  it('makes damaged parts, sheets and sound again', async () => {
    for (const entry of first.kept) {
      const file = path.join(entry, '0');
      writeFileSync(file, readFileSync(file).reverse());
    }
    const again = await rendered(clipSaying('form'));
    expect(again.work).toEqual({ encoded: 2, mastered: 1 });
    expect(again.shown).toEqual(first.shown);
  });

  it('reuses no picture of a recording that was written again, nor sound of another loudness', async () => {
    const { atimeMs, mtimeMs } = statSync(at('numbers.mp4'));
    writeFileSync(at('numbers.mp4'), readFileSync(at('numbers.mp4')));
    utimesSync(at('numbers.mp4'), atimeMs / 1000, mtimeMs / 1000);
    const again = await rendered({ ...clipSaying('form'), loudness: -20 });
    expect(again.work.encoded).toBe(2);
    expect(again.shown.sound).not.toEqual(first.shown.sound);
  });
});
