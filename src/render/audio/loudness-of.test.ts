import { expect, it } from 'vitest';
import { measureLoudness } from '../../media/decode/measure-loudness.ts';
import { ffmpeg, fileArg } from '../../media/ffmpeg.ts';
import { PACKAGE_ROOT } from '../../files/package-root.ts';
import { scratch } from '../../testing/scratch.ts';
import { afterLimiter, limiterFilter } from './limiter.ts';
import { loudnessOf } from './loudness-of.ts';
import { measureSteps } from './measure-steps.ts';
import { SoundFile } from './sound-file.ts';

const at = scratch();
const SPEECH = ['-t', '10', '-i', fileArg(`${PACKAGE_ROOT}/public/demo/demo.mp4`)];
const lavfi = (sound: string) => ['-f', 'lavfi', '-i', sound];
let count = 0;

async function measured(input: string[]) {
  const { stdout } = await ffmpeg([...input, '-vn', '-ar', '48000', '-ac', '2', '-f', 'f32le', 'pipe:1']);
  const sound = new SoundFile(at(`${count++}.raw`), stdout.length / 8);
  sound.write(0, new Float32Array(new Uint8Array(stdout).buffer));
  const steps = await measureSteps(sound);
  sound.close();
  return { steps, input: sound.input };
}

it.each([
  ['speech', SPEECH],
  ['a hum on one side', lavfi("aevalsrc='0.5*sin(2*PI*50*t)|0':d=2.03")],
  ['a whistle and a long, quiet tail', lavfi("aevalsrc='if(lt(t,1),0.3,0.005)*sin(2*PI*6000*t)':d=6")],
])('measures %s as ffmpeg does', async (_, given) => {
  const { steps, input } = await measured(given);
  const [own, reference] = [loudnessOf(steps), await measureLoudness(input)];
  expect(Math.abs(own.integrated - reference.integrated)).toBeLessThan(0.1);
  expect(Math.abs(own.peak - reference.peak)).toBeLessThan(0.1);
});

it('finds no loudness in silence, nor in less than one block', async () => {
  const silence = await measured(lavfi('aevalsrc=0:d=1'));
  expect(loudnessOf(silence.steps)).toEqual({ integrated: -Infinity, peak: -Infinity });
  expect(loudnessOf((await measured(lavfi('sine=d=0.3'))).steps).integrated).toBe(-Infinity);
});

it('foresees what the limiter leaves of speech that is driven hard into it', async () => {
  const { steps, input } = await measured(SPEECH);
  const gain = -6 - loudnessOf(steps).integrated;
  const limited = await measured([...input, '-af', `volume=${gain}dB,${limiterFilter(-2.2)}`]);
  const { integrated } = loudnessOf(limited.steps);
  expect(integrated).toBeLessThan(-7);
  expect(Math.abs(loudnessOf(afterLimiter(steps, gain, -2.2)).integrated - integrated)).toBeLessThan(0.2);
});
