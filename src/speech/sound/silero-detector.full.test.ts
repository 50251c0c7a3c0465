import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, it, vi } from 'vitest';
import { pythonWith } from '../../testing/python-with.ts';
import { isolateModelCaches } from '../../testing/isolate-model-caches.ts';
import { scratch } from '../../testing/scratch.ts';
import { expectOnlySpeechFound, writeSpeechAmongSounds } from '../../testing/speech-among-sounds.ts';
import { startHub } from '../../testing/start-hub.ts';

const at = scratch();
const sound = at('sound.wav');
let folder: string;

// The weights come from their makers' Python package, which needs no hub.
beforeAll(async () => {
  const python = pythonWith('--no-deps', 'silero-vad==5.1.2')('python');
  const find = "import sysconfig; print(sysconfig.get_path('purelib'))";
  folder = path.join(execFileSync(python, ['-c', find], { encoding: 'utf8' }).trim(), 'silero_vad/data');
  await writeSpeechAmongSounds(sound);
});
isolateModelCaches(at);

it('downloads Silero from the hub, and tells speech from other sound with it', async () => {
  const asked: unknown[] = [];
  await startHub(({ url }, response) => {
    asked.push(url);
    response.end(readFileSync(path.join(folder, 'silero_vad.onnx')));
  });
  const onWarning = vi.fn();
  await expectOnlySpeechFound(sound, { onWarning });
  expect(asked).toEqual(['/onnx-community/silero-vad/resolve/main/onnx/model.onnx']);
  expect(onWarning).not.toHaveBeenCalled();
});

it('takes it from a chosen folder', async () => {
  vi.stubEnv('REELWRIGHT_VAD_MODEL', folder);
  await expectOnlySpeechFound(sound);
});

it('names a chosen file that is no model', async () => {
  writeFileSync(at('page.onnx'), '<html>');
  vi.stubEnv('REELWRIGHT_VAD_MODEL', at('page.onnx'));
  await expect(expectOnlySpeechFound(sound)).rejects.toThrow('page.onnx cannot be loaded');
});
