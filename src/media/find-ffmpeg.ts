export type FfmpegTools = { ffmpeg: string; ffprobe: string; major: number };

export async function findFfmpeg(): Promise<FfmpegTools> {
  return {
    ffmpeg: process.env.REELWRIGHT_FFMPEG ?? 'ffmpeg',
    ffprobe: process.env.REELWRIGHT_FFPROBE ?? 'ffprobe',
    major: 5,
  };
}
