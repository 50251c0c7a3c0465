// The quick suite runs on whatever is installed. This repeats its picture, sound and speech tests on today's tools.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../../files/package-root.ts';
import { condaProgram } from '../../testing/conda-program.ts';
import { scratch } from '../../testing/scratch.ts';

const at = scratch();

/** Between them they use each decoder, both engines, the proxies, the mixer and the speech code. */
const TESTS = [
  'src/media/recordings.test.ts',
  'src/media/probe/odd-picture.test.ts',
  'src/media/sound/odd-sound.test.ts',
  'src/render/odd-recordings.test.ts',
  'src/render/join-parts.test.ts',
  'src/render/audio/mix-sound.test.ts',
  'src/speech/transcribe/transcribe-with-openai.test.ts',
];

describe.each([
  { name: 'ffmpeg 7.1', ffmpeg: 'ffmpeg=7.1', node: undefined },
  { name: 'ffmpeg 9 and the newest Node', ffmpeg: 'ffmpeg=9', node: 'nodejs' },
])('on $name', (tools) => {
  it('the picture, sound and speech tests pass', { timeout: 900_000 }, async ({ skip, signal }) => {
    const ffmpeg = await condaProgram(tools.ffmpeg, 'ffmpeg');
    const node = tools.node ? await condaProgram(tools.node, 'node') : undefined;
    // Either is worth a run without the other.
    for (const fault of [ffmpeg.fault, node?.fault]) if (fault) console.warn(`Not tested: ${fault}`);
    skip(!ffmpeg.program && !node?.program, ffmpeg.fault);

    const report = at(`${tools.name}.json`);
    const vitest = [path.join(PACKAGE_ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--project', 'quick'];
    const reporting = ['--reporter=dot', '--reporter=json', `--outputFile=${report}`];
    const env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST'))),
      ...(ffmpeg.program && { REELWRIGHT_FFMPEG: ffmpeg.program, REELWRIGHT_FFPROBE: undefined }),
    };
    const failure = await new Promise((resolve) =>
      execFile(
        node?.program ?? process.execPath,
        [...vitest, ...reporting, ...TESTS],
        { cwd: PACKAGE_ROOT, env, signal },
        (error, stdout) => resolve(error && `${error.message}\n${stdout}`),
      ),
    );
    expect(failure).toBeNull();
    expect(JSON.parse(readFileSync(report, 'utf8')).testResults).toHaveLength(TESTS.length);
  });
});
