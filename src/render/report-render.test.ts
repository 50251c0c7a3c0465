import { readFileSync } from 'node:fs';
import { afterEach, beforeAll, expect, it, vi } from 'vitest';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { makeNumberedRecording } from '../testing/numbered-recording.ts';
import { scratch } from '../testing/scratch.ts';
import { testRenderer } from '../testing/test-renderer.ts';
import { RETRY_LOG } from './remotion-internals/divert-retry-logs.ts';
import { reportRender } from './report-render.ts';

// The package's address cannot be changed, so all of it is replaced, and no test can reach Remotion.
const registerUsageEvent = vi.hoisted(() => vi.fn());
vi.mock('@remotion/licensing', () => ({ registerUsageEvent }));

const at = scratch();
const { render } = testRenderer(at());
beforeAll(() => makeNumberedRecording(at('talk.mp4'), { seconds: 1 }));
afterEach(() => {
  vi.unstubAllEnvs();
  registerUsageEvent.mockReset();
});

it('the fast engine reports each file that it makes, and none that it reuses', async () => {
  vi.stubEnv('REMOTION_LICENSE_KEY', 'rm_pub_test');
  const clip = { id: 'same', source: 'talk.mp4', segments: [{ startMs: 0, endMs: 300 }] };
  for (let run = 0; run < 2; run++) await render(clip, { aspect: ['180x180', '180x320'] });
  const event = { licenseKey: 'rm_pub_test', event: 'cloud-render', host: null, succeeded: true };
  expect(registerUsageEvent.mock.calls).toEqual([[event], [event]]);
});

it('nothing is sent without a key', async () => {
  vi.stubEnv('REMOTION_LICENSE_KEY', '');
  await reportRender();
  expect(registerUsageEvent).not.toHaveBeenCalled();
});

it('the free licence is declared with no key, and a refusal is only a warning', async () => {
  vi.stubEnv('REMOTION_LICENSE_KEY', 'free-license');
  registerUsageEvent.mockRejectedValue(new Error('refused'));
  const onWarning = vi.fn();
  await reportRender(onWarning);
  expect(registerUsageEvent.mock.calls[0][0].licenseKey).toBeNull();
  expect(onWarning.mock.calls[0][0]).toMatch(/could not be reported to Remotion \(refused\)/);
});

it("Remotion's retries are kept off standard output, and nothing else is", async () => {
  const code = readFileSync(
    `${PACKAGE_ROOT}/node_modules/@remotion/licensing/dist/register-usage-event.js`,
    'utf8',
  );
  expect(code).toContain(`console.log(\`${RETRY_LOG}`);

  vi.stubEnv('REMOTION_LICENSE_KEY', 'rm_pub_test');
  const [log, error] = (['log', 'error'] as const).map((name) => vi.spyOn(console, name).mockReturnValue());
  registerUsageEvent.mockImplementation(async () =>
    console.log(`${RETRY_LOG} (attempt 1/4)`, new Error('offline')),
  );
  await reportRender();
  console.log('{}');
  expect([log.mock.calls, error.mock.calls]).toEqual([[['{}']], [[`${RETRY_LOG} (attempt 1/4)`]]]);
  vi.restoreAllMocks();
});
