import { messageOf, SetupError } from '../../errors.ts';
import type { Finding } from './finding.ts';
import { installCommand } from './install-command.ts';
import { locateBrowser } from './locate-browser.ts';
import { obtainTool } from './obtain-tool.ts';

/** Starts the browser as a render does. */
export async function checkBrowser(): Promise<Finding> {
  const { executable, mode } = await obtainTool('browser', locateBrowser, []);
  const { openBrowser } = await import('@remotion/renderer');
  try {
    const browser = await openBrowser('chrome', {
      browserExecutable: executable,
      chromeMode: mode,
      logLevel: 'error',
    });
    await browser.close({ silent: true });
  } catch (error) {
    const cause = messageOf(error).trim().split('\n').slice(0, 3).join('\n');
    const fix = process.env.REELWRIGHT_BROWSER
      ? 'Set REELWRIGHT_BROWSER to another browser, or unset it.'
      : installCommand('browser');
    throw new SetupError(`${executable} does not start: ${cause}\n${fix}`);
  }
  return {
    status: 'ok',
    detail: `${mode === 'headless-shell' ? 'a headless shell' : 'a full browser'} starts (${executable})`,
  };
}
