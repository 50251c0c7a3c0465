import { Readable } from 'node:stream';
import { getMimeType } from 'hono/utils/mime';
import { Refusal } from '../faults.ts';
import { jobFileKey } from '../jobs/job.ts';
import type { Service } from '../service.ts';
import type { ByteRange } from '../storage/storage.ts';
import { findJob } from './find-job.ts';
import type { Route } from './route.ts';

const TEXT_TYPES: Record<string, string> = { srt: 'application/x-subrip', vtt: 'text/vtt; charset=utf-8' };

/** One range of a Range header. Any other form is passed over, as HTTP allows, and the whole file is sent. */
export function parseByteRange(header: string | undefined, bytes: number): ByteRange | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (!from && !to) return undefined;
  const start = from ? Number(from) : Math.max(0, bytes - Number(to));
  const end = from && to ? Math.min(Number(to), bytes - 1) : bytes - 1;
  if (start <= end) return { start, end };
  throw new Refusal(`Range lies outside the file, which has ${bytes} bytes.`, {
    code: 'bad_range',
    field: 'Range',
  });
}

export const fileRoute = (service: Service): Route => ({
  id: 'getFile',
  method: 'get',
  path: '/v1/jobs/:id/files/:name',
  summary: "Download one of a job's files, or a range of it",
  response: { status: 200, content: 'application/octet-stream' },
  async handle(context) {
    const job = await findJob(service, context);
    const file = job.tasks
      .flatMap(({ files }) => files)
      .find(({ name }) => name === context.req.param('name'));
    if (!file)
      throw new Refusal('name is not one of the files of this job.\nUse a url that the job gives.', {
        code: 'not_found',
        field: 'name',
      });

    const range = parseByteRange(context.req.header('range'), file.bytes);
    const headers = {
      'content-type':
        TEXT_TYPES[file.name.split('.').at(-1)!] ?? getMimeType(file.name) ?? 'application/octet-stream',
      'content-length': String(range ? range.end - range.start + 1 : file.bytes),
      ...(range && { 'content-range': `bytes ${range.start}-${range.end}/${file.bytes}` }),
      'accept-ranges': 'bytes',
      'x-content-type-options': 'nosniff',
    };
    const body =
      context.req.method === 'HEAD'
        ? null
        : Readable.toWeb(await service.storage.read(jobFileKey(job.id, file.name), { range }));
    return new Response(body as ReadableStream | null, { status: range ? 206 : 200, headers });
  },
});
