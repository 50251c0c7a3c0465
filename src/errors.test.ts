import { expect, test } from 'vitest';
import { errorData } from './errors.ts';
import { InputError, planClips, readTranscript } from './index.ts';

test('a bad option is named as a field, and as the caller wrote it', async () => {
  const error = await planClips({ media: 'talk.mp4', platform: 'tiktak' }).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ code: 'bad_option', field: 'options.platform', retryable: false });
  expect(error.message).not.toContain('--');
});

test('a missing file has a code of its own', async () => {
  await expect(readTranscript('no-such-file.srt')).rejects.toMatchObject({ code: 'not_found' });
});

test('an error that is not ours is internal', () => {
  expect(errorData(new TypeError('oops'))).toEqual({ message: 'oops', code: 'internal', retryable: false });
});
