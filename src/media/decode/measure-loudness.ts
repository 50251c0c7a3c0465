import { ffmpeg } from '../ffmpeg.ts';

export type Loudness = {
  /** Integrated, in LUFS. -Infinity for silence. */
  integrated: number;
  /** In dB. Between the samples too, if the true peak was asked for. */
  peak: number;
};

/** EBU R 128 ignores everything quieter. */
const GATE_LUFS = -70;

/** Measures an input, given as ffmpeg arguments. A true peak takes four times as long. */
export async function measureLoudness(
  input: string[],
  { peak = 'sample', signal }: { peak?: 'sample' | 'true'; signal?: AbortSignal } = {},
): Promise<Loudness> {
  const chain = `ebur128=peak=${peak}:framelog=verbose`;
  const { stderr } = await ffmpeg(['-v', 'info', ...input, '-vn', '-af', chain, '-f', 'null', '-'], {
    signal,
  });
  const summary = stderr.slice(stderr.lastIndexOf('Summary:'));
  const read = (pattern: RegExp): number => Number(pattern.exec(summary)?.[1] ?? -Infinity);
  const integrated = read(/I:\s+(-?[\d.]+) LUFS/);
  return {
    integrated: integrated > GATE_LUFS ? integrated : -Infinity,
    peak: read(/Peak:\s+(-?[\d.]+) dBFS/),
  };
}
