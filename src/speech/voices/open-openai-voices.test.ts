import { expect, it } from 'vitest';
import { apiError, startOpenAiServer } from '../../testing/openai-server.ts';
import { openOpenAiVoices } from './open-openai-voices.ts';

it('names the options when the speech model is gone', async () => {
  const { baseUrl } = await startOpenAiServer({
    '/audio/speech': () => apiError(404, 'The model `tts-1` does not exist.'),
  });
  await expect(openOpenAiVoices({ speechBaseUrl: baseUrl }).say('Hello', 'alloy')).rejects.toThrow(
    /does not exist.*\n.*options\.voiceModel.*"piper"/,
  );
});
