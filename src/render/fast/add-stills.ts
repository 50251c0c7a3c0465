import { aspectLabel } from '../../clip/geometry/aspect.ts';
import type { Scene } from '../../clip/scene.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import { coverCandidates, type Candidate } from '../post/cover-candidates.ts';
import { tileFilters, tileSeconds } from '../post/tiles.ts';
import type { FilterGraph } from './filter-graph.ts';

/** The frames of a clip that its cover and the contact sheet are made from. */
export type WantedStills = {
  candidates: Candidate[];
  tiles: number[];
  /** Each part's first frame is a tile too. */
  hasPartTiles: boolean;
};

/** A file of raw RGB in a part's folder, which frames of the clip it holds, and the arguments that write it. */
export type RawFrames = { name: string; frames: number[]; args: string[] };

/** From this length, the start of a part serves as a later tile, so that a new length leaves the parts as they are. */
const LONG_SECONDS = 24;
/** Later than any frame of a part. */
const FAR_AHEAD = 100_000;

/** The contact sheet shows the opening of every aspect, and later moments of the first. */
export function wantedStills(
  scene: Scene,
  { cover, isFirst }: { cover: boolean; isFirst: boolean },
): WantedStills {
  const { durationInFrames, fps } = scene.timeline;
  const isLong = durationInFrames >= LONG_SECONDS * fps;
  const tiles = tileSeconds(durationInFrames / fps).map((seconds) => Math.floor(seconds * fps));
  return {
    candidates: cover ? coverCandidates(scene) : [],
    tiles: isFirst && !isLong ? tiles : tiles.slice(0, 1),
    hasPartTiles: isFirst && isLong,
  };
}

/** Takes the wanted frames that are in a part from its finished picture, so that nothing has to be decoded again. */
export function addStills(
  graph: FilterGraph,
  picture: string,
  { aspect, part, wanted }: Pick<Scene, 'aspect'> & { part: FrameRange; wanted: WantedStills },
): { tiles?: RawFrames; candidates?: RawFrames } {
  function take(kind: string, asked: number[], filters: string[]): RawFrames | undefined {
    const inside = asked.filter((frame) => frame >= part.from && frame < part.to);
    if (inside.length === 0) return undefined;
    // ffmpeg works for whichever output is furthest behind, and would pile up the video's frames while it waited for
    // a still. So this output gets the first frame at once, and stamped so late that it is never behind again.
    const frames = [...new Set([part.from, ...inside])].sort((a, b) => a - b);
    const label = graph.chain(
      [graph.tap(picture)],
      `select='${frames.map((frame) => `eq(n,${frame - part.from})`).join('+')}'`,
      `trim=end_frame=${frames.length}`,
      `setpts=PTS+${FAR_AHEAD}`,
      ...filters,
    );
    const name = `${aspectLabel(aspect)}-${kind}.raw`;
    return { name, frames, args: rawOutput(label, name) };
  }
  return {
    tiles: take('tiles', [...wanted.tiles, ...(wanted.hasPartTiles ? [part.from] : [])], tileFilters(aspect)),
    candidates: take(
      'candidates',
      wanted.candidates.map(({ frame }) => frame),
      ['scale=in_color_matrix=bt709', 'format=rgb24'],
    ),
  };
}

/** The arguments that write each frame of a stream, once, to a file. */
export const rawOutput = (label: string, name: string): string[] => [
  ...['-map', `[${label}]`, '-fps_mode', 'passthrough'],
  ...['-threads', '1', '-f', 'rawvideo', name],
];
