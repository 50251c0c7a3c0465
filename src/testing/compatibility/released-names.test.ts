import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { startReview } from '../../review/start-review.ts';
import { CLIP_TOOLS } from '../../service/mcp/clip-tools.ts';
import { RECORDING_TOOLS } from '../../service/mcp/recording-tools.ts';
import { scratch } from '../scratch.ts';
import { testApi } from '../service/test-api.ts';
import { listExports, listFields, listFlags, listJobFields, listRoutes } from './list-names.ts';

type Lists = Record<string, string[]>;

const at = scratch();
const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const released = JSON.parse(readFileSync(here('released/names.json'), 'utf8'));
const flat = (lists: Lists) =>
  Object.entries(lists).flatMap(([key, names]) => [key, ...names.map((name) => `${key}: ${name}`)]);

function lost(then: Lists, now: Lists): string[] {
  const kept = new Set(flat(now));
  return flat(then).filter((name) => !kept.has(name));
}

test('every export is still there', () => {
  const { exports } = JSON.parse(readFileSync(here('../../../package.json'), 'utf8'));
  const sourceOf = (entry: string) => here(exports[entry].types.replace(/^\.\/dist(.*)\.d/, '../../..$1'));
  const now = Object.keys(released.exports).map((entry) => [entry, listExports(sourceOf(entry))]);
  expect(lost(released.exports, Object.fromEntries(now))).toEqual([]);
});

test('every command and flag is still there', async () => {
  const parse = vi.spyOn(Command.prototype, 'parseAsync').mockReturnThis();
  await import('../../cli/main.ts');
  expect(lost(released.flags, listFlags(parse.mock.contexts[0] as Command))).toEqual([]);
});

test('every route and job option of the service is still there', async () => {
  const { body } = await (await testApi({ data: at('data') })).call('GET', '/openapi.json');
  expect(lost(released.serviceRoutes, listRoutes(body))).toEqual([]);
  expect(lost(released.jobFields, listJobFields(body))).toEqual([]);
});

test('every MCP tool and argument is still there', () => {
  const now = [...CLIP_TOOLS, ...RECORDING_TOOLS].map(({ name, input }) => [
    name,
    listFields(z.toJSONSchema(input, { io: 'input', unrepresentable: 'any' })),
  ]);
  expect(lost(released.mcpTools, Object.fromEntries(now))).toEqual([]);
});

test('every route of the review server still answers', async () => {
  copyFileSync(here('released/plan.json'), at('plan.json'));
  writeFileSync(at('index.html'), '');
  const { url, close } = await startReview(at('plan.json'), { pageFolder: at() });
  onTestFinished(close);
  const statusOf = async (route: string) => {
    const [method, path] = route.split(' ');
    return (await fetch(new URL(path, url), { method })).status;
  };
  expect([await statusOf('GET /api/none'), await statusOf('POST /api/none')]).toEqual([404, 404]);
  for (const route of released.reviewRoutes) expect([200, 415, 422], route).toContain(await statusOf(route));
});
