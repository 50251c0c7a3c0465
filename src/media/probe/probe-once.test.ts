import { readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { scratch } from '../../testing/scratch.ts';
import type { AudioInfo, MediaInfo } from '../media-info.ts';
import { probeOnce } from './probe-once.ts';

const at = scratch();
const STEREO = { streamIndex: 0, codec: 'aac', channels: 2, isDefault: true };

function recording(name: string, track: AudioInfo) {
  const file = at(name);
  writeFileSync(file, 'sound');
  const info: MediaInfo = {
    file,
    container: 'mp4',
    originSeconds: 0,
    durationMs: 1,
    video: null,
    audio: [track],
  };
  return { file, info, probe: vi.fn(async () => info) };
}

it('probes a file again only once it was written again, even with its old size and date', async () => {
  const { file, info, probe } = recording('kept.m4a', { ...STEREO, isChosen: true });
  await probeOnce(file, probe);
  expect(await probeOnce(file, probe)).toEqual(info);
  expect(probe).toHaveBeenCalledTimes(1);

  const { atimeMs, mtimeMs } = statSync(file);
  // File times tick in steps of a few milliseconds.
  await setTimeout(30);
  writeFileSync(file, readFileSync(file).reverse());
  utimesSync(file, atimeMs / 1000, mtimeMs / 1000);
  await probeOnce(file, probe);
  expect(probe).toHaveBeenCalledTimes(2);
});

it('keeps nothing of a recording whose sound could not be surveyed', async () => {
  const { file, probe } = recording('unheard.m4a', STEREO);
  for (let run = 0; run < 2; run++) await probeOnce(file, probe);
  expect(probe).toHaveBeenCalledTimes(2);
});
