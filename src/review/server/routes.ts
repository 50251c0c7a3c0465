import { writeFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { z } from 'zod';
import { clipSchema } from '../../clip/schema/plan-schema.ts';
import { fieldPath, validate } from '../../clip/schema/validate.ts';
import { cachedFile } from '../../files/cached-file.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import { probeMedia } from '../../media/probe/probe-media.ts';
import type { Status } from '../protocol.ts';
import { describePreview } from './describe-preview.ts';
import { grabStill } from '../grab-still.ts';
import type { NamedFiles } from './named-files.ts';
import type { PlanStore } from './plan-store.ts';
import { readJsonBody } from './read-json-body.ts';
import { readWaveform } from './read-waveform.ts';
import type { RenderRunner } from './render-runner.ts';
import * as requests from './requests.ts';
import { sendFile } from './send-file.ts';
import { storeUpload } from './store-upload.ts';
import type { WordReader } from '../../transcript/word-reader.ts';

/** `signal` is aborted when the page stops waiting. */
export type Call = { request: IncomingMessage; response: ServerResponse; url: URL; signal: AbortSignal };

/** Gives the JSON to answer with, or undefined once it has answered by itself. */
export type Route = (call: Call) => unknown;

export type Session = { files: NamedFiles; store: PlanStore; renders: RenderRunner; readWords: WordReader };

const query = <Schema extends z.ZodType>(schema: Schema, { url }: Call): z.output<Schema> =>
  validate(schema, Object.fromEntries(url.searchParams), fieldPath);

/** Checked, but as it was sent, so that a plan's fields keep their order. */
async function body<Value>(schema: z.ZodType<Value>, { request }: Call): Promise<Value> {
  const sent = await readJsonBody(request);
  validate(schema, sent, (field) => fieldPath(field) || 'The request');
  return sent as Value;
}

/** By method and path. Hono answers HEAD with the route for GET. */
export function routes({ files, store, renders, readWords }: Session): Record<string, Route> {
  return {
    'GET /file': (call) =>
      sendFile(files.resolve(query(requests.fileQuery, call).path), call.request, call.response),
    'GET /api/plan': store.open,
    'PUT /api/plan': async (call) => store.save(await body(requests.saveRequest, call)),
    'GET /api/status': async (): Promise<Status> => ({
      revision: await store.revision(),
      render: renders.status(),
    }),
    'GET /api/words': (call) => readWords(files.resolve(query(requests.fileQuery, call).path)),
    'POST /api/preview': async (call) => describePreview(await body(clipSchema, call), files, call.signal),
    'POST /api/sounds': (call) => storeUpload(call.request, query(requests.uploadQuery, call).name, files),
    'POST /api/render': async (call) => renders.start(await body(requests.renderRequest, call)),
    'DELETE /api/render': () => renders.cancel().then(renders.status),

    async 'GET /api/still'(call) {
      const { path, ...frame } = query(requests.stillQuery, call);
      const media = await probeMedia(files.resolve(path));
      const name = `${fingerprint(await fileFingerprint(media.file), frame)}.jpg`;
      const jpeg = await cachedFile(['thumbnails', name], async (temporary) =>
        writeFile(temporary, await grabStill(media, { ...frame, signal: call.signal })),
      );
      sendFile(jpeg, call.request, call.response);
    },
    async 'GET /api/waveform'(call) {
      const { path, tile } = query(requests.waveformQuery, call);
      return readWaveform(await probeMedia(files.resolve(path)), tile, call.signal);
    },
    async 'POST /api/passage'(call) {
      const { clipFromPassage } = await import('./clip-from-passage.ts');
      return clipFromPassage(await body(requests.passageRequest, call));
    },
    async 'POST /api/framing'(call) {
      const clip = await body(clipSchema, call);
      files.check([clip]);
      const { frameTracks } = await import('../../planning/frame-tracks.ts');
      const { clips } = await frameTracks({
        media: await probeMedia(files.resolve(clip.source)),
        clips: [clip],
        outDir: files.folder,
        audioTrack: clip.audioTrack,
        signal: call.signal,
      });
      files.learn(clips);
      return clips[0];
    },
  };
}
