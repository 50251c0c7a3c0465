import type { HeadlessBrowser } from '@remotion/renderer';
import { messageOf, SetupError } from '../../errors.ts';
import { findBrowser } from '../../media/tools/find-browser.ts';
import { tieToProcess } from './tie-to-process.ts';
import { withoutSignalHandlers } from '../remotion-internals/renderer.ts';

export async function launchBrowser(): Promise<HeadlessBrowser> {
  const [{ openBrowser }, { executable, mode }] = await Promise.all([
    import('@remotion/renderer'),
    findBrowser(),
  ]);
  // Remotion answers Ctrl-C by exiting at once, which would leave ffmpeg running and partial files behind, and
  // answers SIGTERM by closing the browser under a service that is draining. Signals are the caller's to handle.
  try {
    const browser = await withoutSignalHandlers(() =>
      openBrowser('chrome', {
        browserExecutable: executable,
        chromeMode: mode,
        logLevel: 'error',
      }),
    );
    await tieToProcess(browser);
    return browser;
  } catch (error) {
    throw new SetupError(
      `The browser (${executable}) did not start: ${messageOf(error)}\nRun "reelwright doctor".`,
      { cause: error },
    );
  }
}
