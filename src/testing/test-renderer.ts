import { afterAll, expect } from 'vitest';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { createRenderer } from '../render/create-renderer.ts';
import type { RenderOptions } from '../options/render-options.ts';
import { difference, readFrames } from './read-video.ts';

/** Renders single clips into `folder` with one browser for the whole test file: 1:1 and draft, unless told otherwise. */
export function testRenderer(folder: string) {
  const renderer = createRenderer();
  afterAll(() => renderer.close());
  let count = 0;

  async function render(clip: Omit<ClipProps, 'id'>, options: RenderOptions = {}) {
    const { clips, failures } = await renderer.render(
      { version: 1, clips: [{ id: `clip${count++}`, ...clip }] },
      {
        baseDir: folder,
        out: folder,
        aspect: ['1:1'],
        quality: 'draft',
        engine: 'fast',
        contactSheet: false,
        cover: false,
        ...options,
      },
    );
    expect(failures).toEqual([]);
    return clips[0]!.files[0]!.path;
  }

  /** Renders with both engines. Returns the files, the fast one's frames, and the most that any frame differs. */
  async function compareEngines(
    clip: Omit<ClipProps, 'id'>,
    options: RenderOptions = {},
    size = { width: 360, height: 360 },
  ) {
    const files = {
      fast: await render(clip, options),
      remotion: await render(clip, { ...options, engine: 'remotion' }),
    };
    const [frames, reference] = await Promise.all([
      readFrames(files.fast, size),
      readFrames(files.remotion, size),
    ]);
    expect(frames.length).toBe(reference.length);
    const differences = frames.map((frame, index) => difference(frame, reference[index]!));
    const most = (key: 'mean' | 'worst') => Math.max(...differences.map((each) => each[key]));
    return { files, frames, mean: most('mean'), worst: most('worst') };
  }
  return { render, compareEngines };
}
