import { expect, it } from 'vitest';
import {
  countFrom,
  makeNumberedRecording,
  PLAIN_H264,
  readFrameNumbers,
} from '../../testing/numbered-recording.ts';
import { scratch } from '../../testing/scratch.ts';
import { testRenderer } from '../../testing/test-renderer.ts';
import { checkClip } from '../check-clip.ts';
import { findPartStarts } from './find-part-starts.ts';

const at = scratch();
const { render } = testRenderer(at());

it.each(['mp4', 'mkv'])(
  'starts a part just past a near keyframe of an %s, and loses no frame',
  async (kind) => {
    const keyframes = ['-g', '999', '-sc_threshold', '0', '-force_key_frames', '8,21'];
    const source = `numbers.${kind}`;
    await makeNumberedRecording(at(source), { rate: '24', seconds: 23, args: [...PLAIN_H264, ...keyframes] });
    const clip = { source, segments: [{ startMs: 1000, endMs: 21_000 }] };
    const checked = await checkClip({ id: 'a', ...clip }, { folder: at(), nameOf: String });
    // The first keyframe is 7 s into the clip, and the second is too far from 16 s.
    expect(await findPartStarts(checked)).toEqual([0, 7 * 24 + 11, 16 * 24]);
    expect(await readFrameNumbers(await render(clip, { aspect: ['180x180'] }))).toEqual(countFrom(24, 480));
  },
);
