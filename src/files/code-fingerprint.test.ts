import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { scratch } from '../testing/scratch.ts';
import { codeFingerprint } from './code-fingerprint.ts';

const at = scratch();

it('follows the source, however deep, but not its tests', () => {
  mkdirSync(at('render/fast'), { recursive: true });
  const after = (file: string) => {
    writeFileSync(at(file), file);
    return codeFingerprint(['render'], at());
  };
  const first = after('package.json');
  expect(after('render/fast/graph.test.ts')).toBe(first);
  expect(after('render/fast/graph.ts')).not.toBe(first);
});
