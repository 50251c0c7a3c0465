// The Node half of the adapter for Remotion's private parts. compositions/remotion-internals.ts is the browser half.
import type { HeadlessBrowser, RemotionServer } from '@remotion/renderer';
import type { Size } from '../../clip/geometry/rect.ts';
import { PACKAGE_ROOT } from '../../files/package-root.ts';

type Send = (method: string, parameters?: object) => Promise<{ value: unknown }>;

export type RawPage = {
  /** Calls a method of the Chrome DevTools Protocol, and returns its result. */
  send: <T>(method: string, parameters?: object) => Promise<T>;
  goto: (site: RemotionServer, timeoutMs: number) => Promise<unknown>;
  onCrash: (listener: (error: unknown) => void) => void;
  close: () => Promise<void>;
};

type Composition = Size & { id: string; props: object; durationInFrames: number; fps: number };

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** Opens a browser and removes the signal handlers that Remotion adds meanwhile, which a stack trace identifies. */
export async function withoutSignalHandlers<T>(open: () => Promise<T>): Promise<T> {
  const notice = (event: string, listener: () => void): void => {
    const isRemotions = new Error().stack?.includes('BrowserRunner');
    if (isRemotions && SIGNALS.includes(event)) queueMicrotask(() => process.off(event, listener));
  };
  process.on('newListener', notice);
  try {
    return await open();
  } finally {
    process.off('newListener', notice);
  }
}

export async function browserPid({ connection }: HeadlessBrowser): Promise<number> {
  const { value } = await (connection.send as unknown as Send).call(connection, 'SystemInfo.getProcessInfo');
  const { processInfo } = value as { processInfo: { type: string; id: number }[] };
  return processInfo.find(({ type }) => type === 'browser')!.id;
}

/** For a browser that is closed with `{ silent: true }`. */
export function onBrowserClosed(browser: HeadlessBrowser, listener: () => void): void {
  browser.on('closed-silent', listener);
}

/** Serves a bundle, and the frames of `<OffthreadVideo>`, until it is closed. */
export async function serveSite(bundle: string, videoCacheBytes: number): Promise<RemotionServer> {
  const { RenderInternals } = await import('@remotion/renderer');
  return RenderInternals.prepareServer({
    webpackConfigOrServeUrl: bundle,
    remotionRoot: PACKAGE_ROOT,
    port: null,
    offthreadVideoThreads: 2,
    offthreadVideoCacheSizeInBytes: videoCacheBytes,
    binariesDirectory: null,
    forceIPv4: true,
    sampleRate: 48_000,
    logLevel: 'error',
    indent: false,
  });
}

/** Opens a blank page that logs nothing. */
export async function openRawPage(browser: HeadlessBrowser): Promise<RawPage> {
  const quiet = { logLevel: 'error', indent: false, onBrowserLog: null, onLog() {} } as const;
  const page = await browser.newPage({ ...quiet, context: () => null, pageIndex: 0 });
  // Errors reach the caller with the layer's name. Remotion would print each as a raw stack too.
  const client = page._client();
  client.removeAllListeners('Runtime.consoleAPICalled');
  client.removeAllListeners('Log.entryAdded');
  return {
    send: async <T>(method: string, parameters?: object) =>
      (await (client.send as Send)(method, parameters)).value as T,
    goto: (site, timeout) => page.goto({ url: `http://127.0.0.1:${site.offthreadPort}/index.html`, timeout }),
    onCrash: (listener) => void page.on('error', listener),
    close: () => page.close(),
  };
}

/** What a bundle expects Remotion's renderer to have put on `window` before it loads. */
export function pageGlobals(site: Pick<RemotionServer, 'offthreadPort'>, delayTimeoutMs: number): object {
  return {
    process: { env: { NODE_ENV: 'production' } },
    remotion_puppeteerTimeout: delayTimeoutMs,
    remotion_isMainTab: true,
    remotion_envVariables: '{}',
    remotion_inputProps: '{}',
    remotion_initialFrame: 0,
    remotion_attempt: 1,
    remotion_proxyPort: site.offthreadPort,
    remotion_audioEnabled: false,
    remotion_videoEnabled: true,
    remotion_logLevel: 'error',
  };
}

/** A script that mounts a composition of the bundle, then waits until the expression `isReady` is true. */
export function mountScript(
  { id, props, durationInFrames, fps, width, height }: Composition,
  isReady: string,
): string {
  const mode = {
    type: 'composition',
    compositionName: id,
    serializedResolvedPropsWithSchema: JSON.stringify(props),
    compositionDurationInFrames: durationInFrames,
    compositionFps: fps,
    compositionWidth: width,
    compositionHeight: height,
  };
  return `(async () => {
    window.remotion_setBundleMode(${JSON.stringify(mode)});
    while (!(${isReady})) {
      if (window.remotion_cancelledError) throw new Error(window.remotion_cancelledError);
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
  })()`;
}
