import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { clipSchema } from '../../clip/schema/plan-schema.ts';
import { cachedFile } from '../../files/cached-file.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import { probeMedia } from '../../media/probe/probe-media.ts';
import { planPath } from '../../plan-file/plan-path.ts';
import { grabStill } from '../grab-still.ts';
import type { Status } from '../protocol.ts';
import { addTerm } from './add-term.ts';
import { body, query, type Route } from './call.ts';
import { cutVoice } from './cut-voice.ts';
import { describePreview } from './describe-preview.ts';
import type { HomeFolder } from './home.ts';
import { readWaveform } from './read-waveform.ts';
import * as requests from './requests.ts';
import { sendArchive } from './send-archive.ts';
import { sendFile } from './send-file.ts';
import type { Session } from './session.ts';
import type { Show } from './show.ts';
import { storeUpload } from './store-upload.ts';

/** Copies a file into a folder beside the plan, and answers with its path for the plan. */
const takeUpload =
  (kind: 'sound file' | 'picture', folder: string): Route<Session> =>
  async (call, { files }) => {
    const { name } = query(requests.uploadQuery, call);
    const file = await storeUpload(call.request, { name, kind, folder: path.join(files.folder, folder) });
    files.admit(file);
    return planPath(files.folder, file);
  };

/** By method and path. Hono answers HEAD with the route for GET. */
export const PLAN_ROUTES: Record<string, Route<Session & { show: Show }>> = {
  'GET /file': (call, { files }) =>
    sendFile(files.resolve(query(requests.fileQuery, call).path), call.request, call.response),
  'GET /api/plan': (_, { store }) => store.open(),
  'PUT /api/plan': async (call, { store }) => store.save(await body(requests.saveRequest, call)),
  'GET /api/status': async (_, { store, renders, planning }): Promise<Status> => ({
    // In this order, clips that are reported as added are in the revision.
    planning: structuredClone(planning.status()),
    revision: await store.revision(),
    render: renders.status(),
  }),
  'GET /api/words': (call, { files, readWords }) =>
    readWords(files.resolve(query(requests.fileQuery, call).path)),
  'POST /api/preview': async (call, { files }) =>
    describePreview(await body(clipSchema, call), files, call.signal),
  'POST /api/render': async (call, { renders }) => renders.start(await body(requests.renderRequest, call)),
  'DELETE /api/render': (_, { renders }) => renders.cancel().then(renders.status),
  'DELETE /api/more': (_, { planning }) => planning.cancel().then(() => planning.status() ?? null),
  'POST /api/vocabulary': async (call, { show }) =>
    addTerm(show.project, (await body(requests.termRequest, call)).term.trim()),

  async 'POST /api/more'(call, session) {
    const request = await body(requests.moreRequest, call);
    const { addMoreClips } = await import('./more-clips.ts');
    return session.planning.start(async (job) => ({
      added: await addMoreClips(request, session, session.show, job),
    }));
  },
  'POST /api/sounds': takeUpload('sound file', 'sounds'),
  'POST /api/images': takeUpload('picture', 'images'),
  'GET /api/archive'({ url, response }, { files, renders }) {
    const clips =
      renders.status()?.clips.filter(({ id }) => url.searchParams.getAll('id').includes(id)) ?? [];
    const results = clips.flatMap(({ files: videos, extras = [] }) => [...videos, ...extras]);
    return sendArchive(
      results.map(({ name }) => files.resolve(name)),
      response,
    );
  },
  async 'GET /api/still'(call, { files }) {
    const { path: name, ...frame } = query(requests.stillQuery, call);
    const media = await probeMedia(files.resolve(name));
    const key = fingerprint(await fileFingerprint(media.file), frame);
    const jpeg = await cachedFile(['thumbnails', `${key}.jpg`], async (temporary) =>
      writeFile(temporary, await grabStill(media, { ...frame, signal: call.signal })),
    );
    sendFile(jpeg, call.request, call.response);
  },
  async 'GET /api/voice'(call, { files }) {
    const { path: name, ...sample } = query(requests.voiceQuery, call);
    sendFile(await cutVoice(await probeMedia(files.resolve(name)), sample), call.request, call.response);
  },
  async 'GET /api/waveform'(call, { files }) {
    const { path: name, tile } = query(requests.waveformQuery, call);
    return readWaveform(await probeMedia(files.resolve(name)), tile, call.signal);
  },
  async 'POST /api/passage'(call, { show }) {
    const { clipFromPassage } = await import('./clip-from-passage.ts');
    return clipFromPassage(await body(requests.passageRequest, call), await show.readOptions());
  },
  async 'POST /api/hearing'(call, session) {
    const request = await body(requests.hearingRequest, call);
    const { hearAgain } = await import('./hear-again.ts');
    return hearAgain(request, session, await session.show.readOptions(), call.signal);
  },
  async 'POST /api/framing'(call, { files }) {
    const clip = await body(clipSchema, call);
    files.check([clip]);
    const { frameTracks } = await import('../../planning/frame-tracks.ts');
    const media = await probeMedia(files.resolve(clip.source));
    // The page is shown no warnings, so it gets the error and not a centre crop.
    if (media.video) await (await import('../../models/onnx/open-session.ts')).loadRuntime();
    const { clips } = await frameTracks({
      media,
      clips: [clip],
      outDir: files.folder,
      audioTrack: clip.audioTrack,
      signal: call.signal,
    });
    files.learn(clips);
    return clips[0];
  },
};

/** Only for a server that was started on a folder. */
export const HOME_ROUTES: Record<string, Route<HomeFolder>> = {
  'GET /api/home': (_, home) => home.describe(),
  'POST /api/uploads': (call, home) => home.upload(call.request, query(requests.uploadQuery, call).name),
  'POST /api/planning': async (call, home) => home.start(await body(requests.startRequest, call)),
  'GET /api/planning': (_, { planning }) => planning.status() ?? null,
  'DELETE /api/planning': (_, { planning }) => planning.cancel().then(() => planning.status() ?? null),
};
