import { defineConfig } from 'vitest/config';

const shared = { testTimeout: 240_000, hookTimeout: 240_000, exclude: ['**/node_modules/**', 'dist/**'] };
const full = '**/*.full.test.{ts,tsx}';
/** The quick suite downloads no models. */
const noModels = {
  REELWRIGHT_VOICE_MODEL: 'none',
  REELWRIGHT_FACE_MODEL: 'none',
  REELWRIGHT_TEXT_MODEL: 'none',
  REELWRIGHT_ALIGN: 'off',
};

/** No test may ask a real cloud for the credentials of the machine that it runs on. */
const noMetadata = { AWS_EC2_METADATA_DISABLED: 'true' };

/** Test files run side by side, and a model's second thread would only spin. */
const oneThread = { REELWRIGHT_SPEECH_THREADS: '1' };

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...shared,
          name: 'quick',
          env: { ...noModels, ...noMetadata },
          exclude: [...shared.exclude, full],
        },
      },
      // Suites that need models, servers, Python or installs.
      {
        test: {
          ...shared,
          name: 'full',
          env: { ...noMetadata, ...oneThread, REELWRIGHT_ALIGN: 'off' },
          include: [full],
        },
      },
    ],
  },
});
