import { looksLikeName } from './speaker-labels.ts';
import type { Block } from './timed-blocks.ts';

/** Teams' documents and Premiere put the speaker's name, with no colon, on the first line of every cue. */
export function withNameLines(blocks: Block[]): (Block & { speaker?: string })[] {
  const firstLines = blocks.map(({ body }) => /^(.{0,59}[\p{L}\p{N})])\n/u.exec(body)?.[1]);
  const names = new Set(firstLines);
  const named = firstLines.filter((line) => line && looksLikeName(line)).length;
  if (names.has(undefined) || names.size === blocks.length || named < blocks.length * 0.6) return blocks;
  // Short lines of Chinese or in capitals all look like names, but few of them come back.
  if (names.size > Math.max(2, blocks.length / 2)) return blocks;
  return blocks.map((block, index) => {
    const speaker = firstLines[index]!;
    return { ...block, speaker, body: block.body.slice(speaker.length + 1) };
  });
}
