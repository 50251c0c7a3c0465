import pLimit from 'p-limit';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import type { Word } from '../../text/word.ts';
import type {
  Heard,
  HearingRequest,
  Home,
  MoreRequest,
  Opened,
  PassageRequest,
  PlanningStatus,
  Preview,
  RenderRequest,
  RenderStatus,
  SaveRequest,
  SaveResult,
  Setup,
  StartRequest,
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

/** The plan that this page edits, where the server has several. */
export const PLAN: string | undefined = new URLSearchParams(location.search).get('plan') ?? undefined;

type Query = Record<string, string | number | undefined>;

const withQuery = (route: string, query: Query): string => {
  const given = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
  return given.length === 0
    ? route
    : `${route}${route.includes('?') ? '&' : '?'}${new URLSearchParams(given)}`;
};

const addressOf = (route: string): string => withQuery(`/api/${route}`, { plan: PLAN });

async function call(route: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(addressOf(route), init).catch(() => {
    init?.signal?.throwIfAborted();
    throw new Unreachable();
  });
  if (!response.ok) throw new Error((await response.json()).message);
  return response;
}

const get = async <Result>(route: string, init?: RequestInit): Promise<Result> =>
  (await call(route, init)).json();

const send = <Result>(method: string, route: string, body: unknown, signal?: AbortSignal): Promise<Result> =>
  get(route, { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body), signal });

export const api = {
  setup: (): Promise<Setup> => get('setup'),
  home: (): Promise<Home> => get('home'),
  upload: (file: File, signal: AbortSignal): Promise<string> =>
    get(withQuery('uploads', { name: file.name }), { method: 'POST', body: file, signal }),
  startPlanning: (request: StartRequest): Promise<PlanningStatus> => send('POST', 'planning', request),
  planning: (): Promise<PlanningStatus | null> => get('planning'),
  cancelPlanning: (): Promise<unknown> => get('planning', { method: 'DELETE' }),
  more: (request: MoreRequest): Promise<PlanningStatus> => send('POST', 'more', request),
  cancelMore: (): Promise<unknown> => get('more', { method: 'DELETE' }),
  addTerm: (term: string): Promise<string> => send('POST', 'vocabulary', { term }),
  fileAddress: (path: string): string => withQuery('/file', { path, plan: PLAN }),
  voiceAddress: (query: { path: string; startMs: number; lengthMs: number; audioTrack?: number }): string =>
    addressOf(withQuery('voice', query)),
  archiveAddress: (ids: string[]): string =>
    addressOf(ids.reduce((route, id) => withQuery(route, { id }), 'archive')),
  open: (): Promise<Opened> => get('plan'),
  save: (request: SaveRequest): Promise<SaveResult> => send('PUT', 'plan', request),
  status: (): Promise<Status> => get('status'),
  words: (path: string, signal?: AbortSignal): Promise<Word[]> =>
    get(withQuery('words', { path }), { signal }),
  preview: (outline: ClipProps, signal: AbortSignal): Promise<Preview> =>
    send('POST', 'preview', outline, signal),
  passage: (request: PassageRequest): Promise<ClipProps> => send('POST', 'passage', request),
  hear: (request: HearingRequest): Promise<Heard> => send('POST', 'hearing', request),
  frame: (clip: ClipProps): Promise<ClipProps> => send('POST', 'framing', clip),
  addImage: (file: File): Promise<string> =>
    get(withQuery('images', { name: file.name }), { method: 'POST', body: file }),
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
