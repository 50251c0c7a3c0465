import type { Service } from '../service.ts';
import { describeStyles, stylesViewSchema } from '../styles/describe-styles.ts';
import type { Route } from './route.ts';

export const stylesRoute = ({ settings }: Service): Route => ({
  ...{
    id: 'listStyles',
    method: 'get',
    path: '/v1/styles',
    summary: 'List the templates, presets and brand kits',
  },
  response: { status: 200, content: stylesViewSchema },
  handle: async (context) => context.json(await describeStyles(settings.styles)),
});
