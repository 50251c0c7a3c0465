import { ffmpeg } from '../ffmpeg.ts';

/** `tn` follows the noise floor, so it suits any room. More than this much reduction makes speech watery. */
const DENOISER = 'afftdn=nr=14:nf=-42:tn=1';
/** The high-pass cutoff is below the lowest voice, and removes rumble and mains hum. */
const RUMBLE = 'highpass=70';

const delays = new Map<number, number>();

/** Reduces steady noise. The denoiser's delay differs between versions of ffmpeg, so it is measured and cut off. */
export async function denoiseFilters(sampleRate: number): Promise<string[]> {
  if (!delays.has(sampleRate)) {
    const click = `aevalsrc='0.5*eq(n,${sampleRate / 10})':s=${sampleRate}:d=0.3`;
    const { stdout } = await ffmpeg(['-f', 'lavfi', '-i', click, '-af', DENOISER, '-f', 'f32le', 'pipe:1']);
    const samples = new Float32Array(new Uint8Array(stdout).buffer);
    delays.set(sampleRate, Math.max(0, samples.indexOf(Math.max(...samples)) - sampleRate / 10));
  }
  const delay = delays.get(sampleRate)!;
  return [RUMBLE, `apad=pad_len=${delay}`, DENOISER, `atrim=start_sample=${delay}`];
}

/** Changes the speed and keeps the pitch. One `atempo` drops sound above 2, and takes nothing below 0.5. */
export function tempoFilters(speed: number): string[] {
  if (speed === 1) return [];
  return speed > 2 || speed < 0.5 ? Array<string>(2).fill(`atempo=${Math.sqrt(speed)}`) : [`atempo=${speed}`];
}
