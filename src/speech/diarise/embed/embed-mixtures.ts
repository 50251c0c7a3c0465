import type { MediaInfo } from '../../../media/media-info.ts';
import { addTo, centroid, type Vector } from '../../../numbers/vectors.ts';
import { mean, runsOf } from '../../../numbers/statistics.ts';
import type { TimeRange } from '../../../text/word.ts';
import { holdSound } from '../../sound/hold-sound.ts';
import type { SoundOptions } from '../../sound/read-sound.ts';
import type { Group } from '../cluster/likeness.ts';
import { speechFrames } from './speech-frames.ts';
import type { SoundFrame, VoiceEncoder, VoiceStep } from './voice-encoder.ts';

/** What two groups' voices sound like at once. */
export type Mixture = { of: [Group, Group]; centre: Vector };

/** Only the voices that say the most are mixed, since pairs grow with the square. */
const MOST_VOICES = 5;
/** Each voice is sampled from the middles of this many of its longest turns. */
const SAMPLE = { turns: 3, steps: 20, longestMs: 20_000 };

/** Mixes samples of each two voices and embeds the result. The model never learned overlap, but it is consistent. */
export async function embedMixtures(
  media: MediaInfo,
  { steps, groups }: { steps: VoiceStep[]; groups: Group[] },
  encoder: VoiceEncoder,
  options: SoundOptions,
): Promise<Mixture[]> {
  if (groups.length < 2) return [];
  const largest = groups.toSorted((a, b) => b.length - a.length).slice(0, MOST_VOICES);
  const spans = largest.map((group) => sampleSpans(group, steps));
  const inOrder = spans.flat().sort((a, b) => a.startMs - b.startMs);
  const read = holdSound(
    media,
    inOrder.map((span) => [span]),
    options,
  );
  const heard = new Map<TimeRange, SoundFrame[]>();
  for (const span of inOrder) heard.set(span, speechFrames(await read([span]), span.startMs, [span]));
  const samples = largest
    .map((group, at) => ({ group, frames: spans[at]!.flatMap((span) => heard.get(span)!) }))
    .filter(({ frames }) => frames.length > 0);

  const mixtures: Mixture[] = [];
  for (const [index, a] of samples.entries()) {
    for (const b of samples.slice(index + 1)) {
      const embeddings = await encoder.embed(mix(a.frames, b.frames));
      mixtures.push({ of: [a.group, b.group], centre: centroid(embeddings.map(({ long }) => long)) });
    }
  }
  return mixtures;
}

function sampleSpans(group: Group, steps: VoiceStep[]): TimeRange[] {
  const turns = runsOf(group.map((step, at) => step - at)).sort((a, b) => b.to - b.from - (a.to - a.from));
  return turns.slice(0, SAMPLE.turns).map(({ from, to }) => {
    const first = from + Math.max(0, Math.floor((to - from - SAMPLE.steps) / 2));
    const { startMs } = steps[group[first]!]!;
    const { endMs } = steps[group[Math.min(to, first + SAMPLE.steps) - 1]!]!;
    return { startMs, endMs: Math.min(endMs, startMs + SAMPLE.longestMs) };
  });
}

/** The powers of independent sounds add. Both are brought to one level, and the shorter is repeated. */
function mix(a: SoundFrame[], b: SoundFrame[]): SoundFrame[] {
  const gain = mean(a.map(({ power }) => power)) / mean(b.map(({ power }) => power));
  return Array.from({ length: Math.max(a.length, b.length) }, (_, at) => {
    const [one, other] = [a[at % a.length]!, b[at % b.length]!];
    return { ...one, mels: addTo(one.mels.slice(), other.mels, gain), power: one.power + gain * other.power };
  });
}
