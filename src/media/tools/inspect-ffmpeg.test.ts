import { expect, test } from 'vitest';
import { parseFfmpegVersion } from './inspect-ffmpeg.ts';

test.each([
  ['4.4.2-0ubuntu0.22.04.1', '58. 76.100', 4, false],
  ['5.0.1', '59. 16.100', 5, false],
  ['5.1.9-0+deb12u1', '59. 27.100', 5, true],
  ['n6.0', '60.  3.100', 6, true],
  ['N-47683-g0e8eb07980-static', '58. 17.101', 4, false],
  ['N-118315-g4f3c9f2f03-20250115', '61.  9.106', 7, true],
  ['2025-09-10-git-c1dc2e2b7c-full_build', '62.  4.101', 8, true],
])('reads the release of %s from its libraries', (version, library, major, supported) => {
  const text = `ffmpeg version ${version} Copyright (c)\r\nlibavutil      57. 28.100\r\nlibavformat    ${library} / ${library}\r\n`;
  expect(parseFfmpegVersion(text)).toEqual({ version, major, supported });
});

test('another program has no ffmpeg version', () => {
  expect(parseFfmpegVersion('git version 2.39.5')).toBeUndefined();
});
