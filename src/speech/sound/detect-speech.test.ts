import { beforeAll, expect, it, vi } from 'vitest';
import { isolateModelCaches } from '../../testing/isolate-model-caches.ts';
import { scratch } from '../../testing/scratch.ts';
import { expectOnlySpeechFound, writeSpeechAmongSounds } from '../../testing/speech-among-sounds.ts';
import { startHub } from '../../testing/start-hub.ts';

const at = scratch();
const sound = at('sound.wav');
beforeAll(() => writeSpeechAmongSounds(sound));
isolateModelCaches(at);

it('tells speech from silence, noise and a tune with no model', async () => {
  vi.stubEnv('REELWRIGHT_VAD_MODEL', 'none');
  const onWarning = vi.fn();
  await expectOnlySpeechFound(sound, { onWarning });
  expect(onWarning).not.toHaveBeenCalled();
});

it.each([403, 404])('carries on, with a warning, when the hub answers %i', async (status) => {
  await startHub((_, response) => response.writeHead(status).end());
  const onWarning = vi.fn();
  await expectOnlySpeechFound(sound, { onWarning });
  expect(onWarning.mock.calls).toEqual([[expect.stringMatching(/silero-vad.*REELWRIGHT_VAD_MODEL/)]]);
});

it('does not pass over a chosen model that is missing', async () => {
  vi.stubEnv('REELWRIGHT_VAD_MODEL', at('gone.onnx'));
  await expect(expectOnlySpeechFound(sound)).rejects.toThrow('There is no voice detector at');
});
