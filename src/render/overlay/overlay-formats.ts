import { BT709_ARGS } from '../encoding.ts';

/** The encoder's arguments for each extension whose format keeps alpha. */
export const OVERLAY_FORMATS: Record<string, string[]> = {
  // Of ffmpeg's two ProRes encoders, this is the faster by several times.
  '.mov': [
    '-c:v',
    'prores_aw',
    '-profile:v',
    '4',
    '-vendor',
    'apl0',
    '-pix_fmt',
    'yuva444p10le',
    ...BT709_ARGS,
  ],
  '.webm': [
    ...['-c:v', 'libvpx-vp9', '-pix_fmt', 'yuva420p', '-crf', '20', '-b:v', '0', ...BT709_ARGS],
    ...['-deadline', 'realtime', '-cpu-used', '8', '-row-mt', '1'],
  ],
};
