import pLimit from 'p-limit';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import type { Word } from '../../text/word.ts';
import type {
  Opened,
  PassageRequest,
  Preview,
  RenderRequest,
  RenderStatus,
  SaveRequest,
  SaveResult,
  Status,
} from '../protocol.ts';

/** The server did not answer at all. */
export class Unreachable extends Error {
  constructor() {
    super(
      `Reelwright is not running.\nRun "reelwright review" again with --port ${location.port}, and this page will carry on.`,
    );
  }
}

/** Each picture or waveform takes a run of ffmpeg, and one of the browser's six connections. */
const queues = { strip: pLimit(1), picture: pLimit(1), waveform: pLimit(1) };

/** They would slow the preview down, so they start once it has a picture, or has had time to find one. */
const HEAD_START_MS = 2500;
const previewShown = new Promise((resolve) => {
  document.addEventListener('loadeddata', resolve, { capture: true, once: true });
  setTimeout(resolve, HEAD_START_MS);
});
for (const queue of Object.values(queues)) void queue(() => previewShown);

async function call(route: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(`/api/${route}`, init).catch(() => {
    init?.signal?.throwIfAborted();
    throw new Unreachable();
  });
  if (!response.ok) throw new Error((await response.json()).message);
  return response;
}

const withQuery = (route: string, query: Record<string, string | number>): string =>
  `${route}?${new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)]))}`;

const get = async <Result>(route: string, init?: RequestInit): Promise<Result> =>
  (await call(route, init)).json();

const send = <Result>(method: string, route: string, body: unknown, signal?: AbortSignal): Promise<Result> =>
  get(route, { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body), signal });

export const api = {
  open: (): Promise<Opened> => get('plan'),
  save: (request: SaveRequest): Promise<SaveResult> => send('PUT', 'plan', request),
  status: (): Promise<Status> => get('status'),
  words: (path: string, signal: AbortSignal): Promise<Word[]> =>
    get(withQuery('words', { path }), { signal }),
  preview: (outline: ClipProps, signal: AbortSignal): Promise<Preview> =>
    send('POST', 'preview', outline, signal),
  passage: (request: PassageRequest): Promise<ClipProps> => send('POST', 'passage', request),
  frame: (clip: ClipProps): Promise<ClipProps> => send('POST', 'framing', clip),
  addSound: (file: File): Promise<string> =>
    get(withQuery('sounds', { name: file.name }), { method: 'POST', body: file }),
  render: (request: RenderRequest): Promise<RenderStatus> => send('POST', 'render', request),
  cancelRender: (): Promise<RenderStatus | null> => get('render', { method: 'DELETE' }),
  /** The many pictures of a filmstrip wait apart from the rest. */
  still: (
    query: { path: string; atMs: number; height: number },
    queue: 'strip' | 'picture',
    signal: AbortSignal,
  ): Promise<Blob> => queues[queue](async () => (await call(withQuery('still', query), { signal })).blob()),
  waveform: (query: { path: string; tile: number }, signal: AbortSignal): Promise<number[]> =>
    queues.waveform(() => get(withQuery('waveform', query), { signal })),
};
