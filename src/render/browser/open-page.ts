import type { Size } from '../../clip/geometry/rect.ts';
import { ReelwrightError } from '../../errors.ts';
import type { RenderContext } from './open-render-context.ts';
import { openRawPage, pageGlobals } from '../remotion-internals/renderer.ts';

/** The browser died or stopped answering. The work is sound, and worth trying again in a new one. */
export class BrowserLost extends ReelwrightError {
  override name = 'BrowserLost';

  constructor(message: string, options?: ErrorOptions) {
    super(message, { ...options, code: 'browser_lost', retryable: true });
  }
}

export type BundlePage = {
  /** Runs an expression in the page, waits for it, and returns its JSON value. */
  evaluate: <T>(expression: string) => Promise<T>;
  resize: (size: Size) => Promise<void>;
  /** The window as a PNG with alpha. */
  screenshot: () => Promise<Buffer>;
  close: () => Promise<void>;
};

type Evaluated = {
  result: { value: unknown };
  exceptionDetails?: { text: string; exception?: { description?: string } };
};

const DELAY_RENDER_TIMEOUT_MS = 30_000;
/** Longer than a delayed render may take, so that Remotion's more telling error comes first. */
const answerTimeoutMs = (): number => Number(process.env.REELWRIGHT_BROWSER_TIMEOUT_MS) || 90_000;

/**
 * Opens the bundle as Remotion's renderer does, but keeps hold of the page. `renderFrames` would load it anew
 * for each size of sheet, and has no way to return what a scan found.
 */
export async function openPage({ browser, site }: RenderContext): Promise<BundlePage> {
  const page = await answered(openRawPage(browser));
  let onCrash: ((error: unknown) => void) | undefined;
  page.onCrash((error) => onCrash?.(error));

  const send = async <T>(method: string, parameters?: object): Promise<T> => {
    const sending = new Promise<T>((resolve, reject) => {
      onCrash = reject;
      page.send<T>(method, parameters).then(resolve, reject);
    });
    return answered(sending);
  };
  const evaluate = async <T>(expression: string): Promise<T> => {
    const { result, exceptionDetails } = await send<Evaluated>('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (!exceptionDetails) return result.value as T;
    const stack = exceptionDetails.exception?.description ?? exceptionDetails.text;
    throw new Error(stack.replace(/^(\w*Error:? )+/, '').split(/\n\s+at /)[0], { cause: stack });
  };

  const globals = pageGlobals(site, DELAY_RENDER_TIMEOUT_MS);
  await send('Page.addScriptToEvaluateOnNewDocument', {
    source: `Object.assign(window, ${JSON.stringify(globals)})`,
  });
  // Remotion has each task of the page timed, and a scan is thousands of short ones.
  await send('Performance.disable');
  await send('Emulation.setDefaultBackgroundColorOverride', { color: { r: 0, g: 0, b: 0, a: 0 } });
  await answered(page.goto(site, answerTimeoutMs()));

  await evaluate(`document.body.style.background = 'transparent'`);

  let current = '';
  return {
    evaluate,
    async resize({ width, height }) {
      if (current === `${width}x${height}`) return;
      current = `${width}x${height}`;
      await send('Emulation.setDeviceMetricsOverride', {
        width,
        height,
        deviceScaleFactor: 1,
        mobile: false,
      });
    },
    async screenshot() {
      const { data } = await send<{ data: string }>('Page.captureScreenshot', {
        format: 'png',
        optimizeForSpeed: true,
      });
      return Buffer.from(data, 'base64');
    },
    close: () => answered(page.close()).catch(() => {}),
  };
}

async function answered<T>(request: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new Error(`no answer in ${answerTimeoutMs() / 1000} s`)),
      answerTimeoutMs(),
    ).unref();
  });
  try {
    return await Promise.race([request, silence]);
  } catch (error) {
    throw new BrowserLost(`The browser crashed or hung (${(error as Error).message}).`, { cause: error });
  } finally {
    clearTimeout(timer);
  }
}
