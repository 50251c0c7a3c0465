import type { ChannelFault } from '../media-info.ts';
import { loudPower, SILENT_POWER, type Block } from './measure-blocks.ts';

/** Blocks more than 20 dB under the loud ones are pauses, and say nothing of where the voice is. */
const PAUSE_RATIO = 100;
/** A channel 12 dB over all the others is heard in one ear. Real stereo seldom stays that far to a side. */
const ONE_EAR_RATIO = 16;
const ONE_EAR_SHARE = 0.6;
/** Below this, summing the channels loses 8 dB or more. Wide stereo lies around 0. */
const OPPOSED_CORRELATION = -0.7;
const OPPOSED_SHARE = 0.3;
/** Surround sound rightly has its dialogue in this channel alone. */
const CENTRE = { channel: 2, leastChannels: 5 };

/** What is wrong with a track's channels, if anything is. */
export function findChannelFault(blocks: Block[]): ChannelFault | undefined {
  const least = Math.max(SILENT_POWER, loudPower(blocks) / PAUSE_RATIO);
  const heard = blocks.filter(({ power }) => power > least);
  if (heard.length === 0) return undefined;
  const shareOf = (test: (block: Block) => boolean): number => heard.filter(test).length / heard.length;

  const isInOneEar = ({ powers, power }: Block): boolean =>
    powers.some(
      (own, channel) =>
        own > ONE_EAR_RATIO * (power - own) &&
        !(channel === CENTRE.channel && powers.length >= CENTRE.leastChannels),
    );
  if (shareOf(isInOneEar) > ONE_EAR_SHARE) return { kind: 'one-sided' };

  const isOpposed = ({ powers, power, correlation }: Block): boolean =>
    correlation < OPPOSED_CORRELATION && powers[0]! + powers[1]! > power / 2;
  if (shareOf(isOpposed) < OPPOSED_SHARE) return undefined;
  const lead = heard.reduce((sum, { powers }) => sum + powers[0]! - powers[1]!, 0);
  return { kind: 'out-of-phase', louder: lead >= 0 ? 0 : 1 };
}
