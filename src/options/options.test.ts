import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it, vi } from 'vitest';
import { planClips } from '../planning/plan-clips.ts';
import { clipJobOptions } from '../service/jobs/job-options.ts';
import { JOBS } from './all-jobs.ts';
import { formatReference } from './format-reference.ts';
import { allOptions } from './option.ts';
import { PLAN_OPTIONS } from './plan-options.ts';
import { resolveOptions } from './resolve-options.ts';

const declared = JOBS.flatMap(({ groups }) => Object.entries(allOptions(groups)));

it('sorts options into their groups, with defaults', () => {
  const { settings } = resolveOptions(PLAN_OPTIONS, { media: 'a.mp4', language: 'Spanish', tighten: true });
  expect(settings.edits).toEqual({ tighten: true, speed: 1 });
  expect(settings.select).toEqual({ count: 5, mode: 'clips' });
  expect([settings.speech.language, settings.voice.language]).toEqual(['es', 'es']);
});

it.each([
  [{ count: 0 }, 'options.count'],
  [{ min: 50, max: 40 }, 'options.min'],
  [{ bilingual: true }, 'options.bilingual'],
])('refuses %j before it opens the recording', async (options, field) => {
  await expect(planClips({ media: 'missing.mp4', ...options })).rejects.toMatchObject({
    code: 'bad_option',
    field,
  });
});

it('warns of an unknown key with the nearest name, through the process if nobody listens', () => {
  const [onWarning, emitted] = [vi.fn(), vi.spyOn(process, 'emitWarning').mockImplementation(() => {})];
  const given = { media: 'a.mp4', censer: ['darn'] };
  const message = expect.stringMatching(/^options\.censer .*\nDid you mean "censor"\?$/);
  resolveOptions(PLAN_OPTIONS, { ...given, onWarning });
  resolveOptions(PLAN_OPTIONS, given);
  expect(onWarning.mock.calls).toEqual([[message]]);
  expect(emitted.mock.calls).toEqual([[message, 'ReelwrightWarning']]);
  emitted.mockRestore();
});

it('lets the service take a path only as an upload, or where a guard checks the name', () => {
  const unmapped = declared
    .filter(([, { service, path }]) => service && path && !path.use)
    .map(([name]) => name);
  expect([...new Set(unmapped)].sort()).toEqual(['brand', 'censor', 'model', 'template', 'voice']);
  expect(clipJobOptions.parse({ ground: '#101820' })).toEqual({ ground: '#101820' });
  expect(clipJobOptions.safeParse({ llmBaseUrl: 'http://localhost/v1' }).success).toBe(false);
});

it('has a current reference page ("npm run docs:options" writes it)', () => {
  expect(readFileSync('docs/options.md', 'utf8')).toBe(formatReference());
});

it('names only real options in messages and help', async () => {
  const { default: ts } = await import('typescript');
  const { checkOptionsSchema } = await import('../check/check-options.ts');
  const { exportOptionsSchema } = await import('../export/export-options.ts');
  const { galleryOptionsSchema } = await import('../jobs/gallery/gallery-options.ts');
  const { siteOptionsSchema } = await import('../review/site/site-options.ts');
  const { studioOptionsSchema } = await import('../studio/open-studio.ts');
  const others = [
    checkOptionsSchema,
    exportOptionsSchema,
    galleryOptionsSchema,
    siteOptionsSchema,
    studioOptionsSchema,
  ].flatMap(({ shape }) => Object.keys(shape));
  const known = new Set([...declared.map(([name]) => name), ...others]);

  const mentioned: { file: string; name: string }[] = [];
  for (const file of readdirSync('src', { recursive: true, encoding: 'utf8' })) {
    // The starter template's text is code, with a template's own options.
    if (!/(?<!\.test|starter-template)\.ts$/.test(file) || file.startsWith('testing')) continue;
    const source = readFileSync(path.join('src', file), 'utf8');
    if (!source.includes('options.')) continue;
    const visit = (node): void => {
      if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node))
        for (const [, name] of node.text.matchAll(/(?<![\w/-])options\.([a-z]\w*)/g))
          mentioned.push({ file, name });
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest));
  }
  expect(mentioned.length).toBeGreaterThan(50);
  expect(mentioned.filter(({ name }) => !known.has(name))).toEqual([]);
});
