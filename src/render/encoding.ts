import type { FrameRate } from '../clip/time/frame-rate.ts';
import type { ENCODERS } from '../options/groups/render.ts';

/** `crf` is x264's. A hardware encoder needs a lower number on its own scale to look about as good. */
export const QUALITIES = {
  draft: { preset: 'superfast', crf: 26, hardware: { effort: 1, quantizer: 28, percent: 50 } },
  standard: { preset: 'veryfast', crf: 21, hardware: { effort: 4, quantizer: 22, percent: 65 } },
  high: { preset: 'medium', crf: 17, hardware: { effort: 6, quantizer: 18, percent: 78 } },
} as const;

export type Quality = keyof typeof QUALITIES;
export type Encoder = (typeof ENCODERS)[number];
/** x264 unless it says otherwise. */
export type Encoding = { quality: Quality; encoder?: Encoder };

const words = (text: string): string[] => text.split(' ');

export const BT709_ARGS = words('-colorspace bt709 -color_primaries bt709 -color_trc bt709 -color_range tv');

/** At this bit rate the fast coder sounds the same as the default one, in a third of the time. */
export const AAC_ARGS = words('-c:a aac -b:a 192k -aac_coder fast -aac_pns 0');

/** The arguments of one output. */
export function videoEncoderArgs({ quality, encoder = 'x264' }: Encoding, rate: FrameRate): string[] {
  const { preset, crf, hardware } = QUALITIES[quality];
  const { effort, quantizer, percent } = hardware;
  const own: Record<Encoder, string> = {
    // "stitchable" gives every part of a clip the same headers, so that the parts join without a second encode.
    x264: `libx264 -preset ${preset} -crf ${crf} -x264-params stitchable=1 -pix_fmt yuv420p`,
    nvenc: `h264_nvenc -preset p${effort} -rc vbr -cq ${quantizer} -b:v 0 -pix_fmt yuv420p`,
    videotoolbox: `h264_videotoolbox -q:v ${percent} -pix_fmt yuv420p`,
    qsv: `h264_qsv -preset ${8 - effort} -global_quality ${quantizer} -pix_fmt nv12`,
    vaapi: `h264_vaapi -qp ${quantizer}`,
  };
  return [
    ...words(`-c:v ${own[encoder]} -profile:v high -r ${rate.numerator}/${rate.denominator}`),
    ...BT709_ARGS,
  ];
}

/** What an encoder needs besides: arguments before the inputs, and filters at the end of the graph. */
export function encoderSetUp({ encoder }: Encoding): { args: string[]; filters: string[] } {
  return encoder === 'vaapi'
    ? { args: words('-init_hw_device vaapi=gpu -filter_hw_device gpu'), filters: ['format=nv12', 'hwupload'] }
    : { args: [], filters: [] };
}
