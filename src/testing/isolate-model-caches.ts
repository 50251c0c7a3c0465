import { beforeEach, vi } from 'vitest';

/** Starts each test with the usual settings, and with our cache and Hugging Face's in a scratch folder. */
export function isolateModelCaches(at: (name: string) => string) {
  beforeEach(() => {
    vi.unstubAllEnvs();
    vi.stubEnv('REELWRIGHT_CACHE', at('cache'));
    vi.stubEnv('HF_HUB_CACHE', at('hub'));
  });
}
