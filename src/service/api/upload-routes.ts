import { z } from 'zod';
import { Refusal, refuseField } from '../faults.ts';
import type { Service } from '../service.ts';
import { receiveUpload } from '../uploads/receive-upload.ts';
import { removeUpload, uploadIdIn } from '../uploads/upload.ts';
import { defineRoute, type Route } from './route.ts';

const uploadSchema = z.object({
  id: z.string(),
  name: z.string(),
  bytes: z.int(),
  durationMs: z.number().optional(),
});

export const uploadRoutes = (service: Service): Route[] => [
  defineRoute({
    ...{
      id: 'createUpload',
      method: 'post',
      path: '/v1/uploads',
      summary: 'Store the body as a file that jobs can name',
    },
    query: z.object({ name: z.string().max(1000).default('upload').describe('Such as talk.mp4.') }),
    body: 'application/octet-stream',
    response: { status: 201, content: uploadSchema },
    async handle(context, { query }) {
      if (/^multipart\//i.test(context.req.header('content-type') ?? ''))
        throw refuseField(
          ['body'],
          'is a form.\nSend the file itself, as curl --data-binary @talk.mp4 does.',
        );
      const { id, name, bytes, media } = await receiveUpload(service, context.env.incoming, query.name);
      return context.json({ id, name, bytes, durationMs: media?.durationMs || undefined }, 201);
    },
  }),
  defineRoute({
    ...{
      id: 'deleteUpload',
      method: 'delete',
      path: '/v1/uploads/:id',
      summary: 'Remove an upload before it expires',
    },
    response: { status: 204 },
    async handle(context) {
      const id = uploadIdIn(context.req.param('id') ?? '');
      if (!id || !(await service.uploads.get(id)))
        throw new Refusal('id names no upload. It may have expired or been deleted.', {
          code: 'not_found',
          field: 'id',
        });
      await removeUpload(service, service.storage, id);
      return context.body(null, 204);
    },
  }),
];
