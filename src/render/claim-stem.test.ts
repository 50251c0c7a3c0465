import { readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { makeNumberedRecording } from '../testing/numbered-recording.ts';
import { scratch } from '../testing/scratch.ts';
import { createRenderer } from './create-renderer.ts';

const at = scratch();

it("never renders over another recording's files, until they are deleted", async () => {
  await makeNumberedRecording(at('ep1.mp4'), { seconds: 1 });
  await makeNumberedRecording(at('ep2.mp4'), { seconds: 1.2 });
  const renderer = createRenderer();
  onTestFinished(renderer.close);
  const onWarning = vi.fn();
  const render = async (name: string) => {
    const times = { startMs: 0, endMs: 200 };
    const clip = {
      id: 'clip',
      source: at(`${name}.mp4`),
      segments: [times],
      captions: [{ text: name, ...times }],
    };
    const { clips, contactSheet } = await renderer.render(
      { version: 1, clips: [clip] },
      { out: at('out'), aspect: ['180x320'], cover: false, onWarning },
    );
    const [{ files, subtitles }] = clips;
    expect(readFileSync(subtitles![0], 'utf8').toLowerCase()).toContain(name);
    return [files[0].path, subtitles![0], contactSheet!].map((file) => path.basename(file));
  };

  const first = await render('ep1');
  expect(first).toEqual(['clip.180x320.mp4', 'clip.srt', 'contact-sheet.png']);
  const video = readFileSync(at('out', first[0]));
  expect(await render('ep2')).toEqual(['clip-2.180x320.mp4', 'clip-2.srt', 'contact-sheet-2.png']);
  expect(onWarning).toHaveBeenCalledWith(expect.stringMatching(/another recording.*named clip-2/));
  expect(readFileSync(at('out', first[0])).equals(video)).toBe(true);

  for (const name of readdirSync(at('out'))) if (name !== '.reelwright') rmSync(at('out', name));
  expect(await render('ep2')).toEqual(first);
});
