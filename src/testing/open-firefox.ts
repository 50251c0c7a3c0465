// Playwright drives only its own build of Firefox, so a stock one is spoken to in WebDriver BiDi.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { WebSocket } from 'undici';

export type Tab = {
  goto: (url: string) => Promise<unknown>;
  /** The expression's value must be JSON. */
  evaluate: (expression: string) => Promise<unknown>;
  click: (x: number, y: number) => Promise<unknown>;
  screenshot: () => Promise<Buffer>;
  close: () => Promise<unknown>;
};

type Answer = { id?: number; type: string; message?: string; result: Record<string, never> };

/** With no names resolved, it can reach only a numbered address such as the test's own server. */
const PREFERENCES = 'user_pref("network.dns.disabled", true);\nuser_pref("network.proxy.type", 0);\n';

/** Starts a headless Firefox with a new profile in `folder`. */
export async function openFirefox(
  executable: string,
  folder: string,
  viewport: { width: number; height: number },
): Promise<Tab> {
  await mkdir(folder, { recursive: true });
  await writeFile(path.join(folder, 'user.js'), PREFERENCES);
  const child = spawn(
    executable,
    ['--headless', '--no-remote', '--profile', folder, '--remote-debugging-port=0'],
    {
      env: { ...process.env, HOME: folder },
      stdio: ['ignore', 'ignore', 'pipe'],
    },
  );
  const exited = once(child, 'exit');
  const address = await new Promise<string>((resolve, reject) => {
    let output = '';
    child.stderr.on('data', (text) => {
      const found = /listening on (ws:\S+)\n/.exec((output += text));
      if (found) resolve(found[1]!);
    });
    exited.then(() => reject(new Error(`Firefox did not start: ${output}`)), reject);
  });

  const socket = new WebSocket(`${address}/session`);
  await once(socket, 'open');
  const waiting: ((answer: Answer) => void)[] = [];
  socket.addEventListener('message', ({ data }) => {
    const answer = JSON.parse(data as string) as Answer;
    if (answer.id !== undefined) waiting[answer.id]!(answer);
  });
  async function send(method: string, params: object) {
    const answer = await new Promise<Answer>((resolve) =>
      socket.send(JSON.stringify({ id: waiting.push(resolve) - 1, method, params })),
    );
    if (answer.type === 'error') throw new Error(`${method}: ${answer.message}`);
    return answer.result;
  }

  await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  await send('browsingContext.setViewport', { context, viewport });
  return {
    goto: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    async evaluate(expression) {
      const call = {
        expression: `JSON.stringify([${expression}])`,
        target: { context },
        awaitPromise: false,
      };
      const { result, exceptionDetails } = await send('script.evaluate', call);
      if (!result) throw new Error(exceptionDetails!['text']);
      return JSON.parse(result['value'])[0];
    },
    click(x, y) {
      const actions = [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      return send('input.performActions', { context, actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    screenshot: async () =>
      Buffer.from((await send('browsingContext.captureScreenshot', { context })).data!, 'base64'),
    async close() {
      void send('browser.close', {}).catch(() => child.kill());
      await exited;
    },
  };
}
