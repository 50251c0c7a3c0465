import path from 'node:path';
import { messageOf } from '../../errors.ts';
import type { Renderer } from '../../render/create-renderer.ts';
import type { Download, RenderRequest, RenderStatus } from '../protocol.ts';
import { HttpError } from './http-error.ts';
import type { NamedFiles } from './named-files.ts';

/** Renders the saved plan, one run at a time, with a browser that stays warm between runs. */
export type RenderRunner = {
  status: () => RenderStatus | null;
  start: (request: RenderRequest) => RenderStatus;
  /** Settles once the run has stopped. */
  cancel: () => Promise<void>;
  close: () => Promise<void>;
};

export function renderRunner(planFile: string, files: NamedFiles): RenderRunner {
  let renderer: Renderer | undefined;
  let run: { status: RenderStatus; controller: AbortController; ended: Promise<void> } | undefined;

  const download = (file: string): Download => ({ name: path.basename(file), url: files.urlOf(file) });

  async function render(
    { digests, ...request }: RenderRequest,
    status: RenderStatus,
    signal: AbortSignal,
  ): Promise<void> {
    try {
      renderer ??= (await import('../../render/create-renderer.ts')).createRenderer();
      const { clips, failures } = await renderer.render(planFile, {
        ...request,
        contactSheet: false,
        signal,
        onWarning: (message) => status.warnings.push(message),
        onProgress({ clipId, progress }) {
          const clip = status.clips.find(({ id }) => id === clipId);
          if (clip) clip.progress = progress;
        },
      });
      status.clips = clips.map(({ id, files: videos, subtitles = [], covers = [], post }) => ({
        id,
        progress: 1,
        digest: status.clips.find((clip) => clip.id === id)?.digest,
        files: videos.map(({ aspect, path: file }) => ({ aspect, ...download(file) })),
        extras: [
          ...subtitles.map((file) => ({
            label: `Subtitles (${path.extname(file).slice(1).toUpperCase()})`,
            ...download(file),
          })),
          ...covers.map((file, at) => ({
            label:
              videos.length > 1 && covers.length === videos.length ? `Cover ${videos[at]!.aspect}` : 'Cover',
            ...download(file),
          })),
          ...(post ? [{ label: 'Post', ...download(post) }] : []),
        ],
        error: failures.find((failure) => failure.id === id)?.message,
      }));
      status.state = failures.length > 0 ? 'failed' : 'done';
    } catch (error) {
      status.state = signal.aborted ? 'cancelled' : 'failed';
      if (!signal.aborted) status.error = messageOf(error);
    }
  }

  async function cancel(): Promise<void> {
    run?.controller.abort();
    await run?.ended;
  }

  return {
    status: () => run?.status ?? null,
    cancel,
    start(request) {
      if (run?.status.state === 'running') {
        throw new HttpError(409, 'A render is already running.\nWait for it, or cancel it.');
      }
      const clips = request.only.map((id, at) => ({
        id,
        digest: request.digests?.[at],
        progress: 0,
        files: [],
      }));
      const status: RenderStatus = { state: 'running', clips, warnings: [], folder: files.folder };
      const controller = new AbortController();
      run = { status, controller, ended: render(request, status, controller.signal) };
      return status;
    },
    async close() {
      await cancel();
      await renderer?.close();
    },
  };
}
