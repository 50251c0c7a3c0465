import { expect, test } from 'vitest';
import { installCommand, linuxFamily } from './install-command.ts';

test.each([
  ['VERSION_ID="12"\nID=debian\n', 'debian'],
  ['ID_LIKE=debian\nID=ubuntu\n', 'ubuntu'],
  ['ID=linuxmint\nID_LIKE="ubuntu debian"\n', 'ubuntu'],
  ['ID="rocky"\nID_LIKE="rhel centos fedora"\n', 'fedora'],
  ['ID=nixos\n', 'other'],
])('%j is of the family %s', (osRelease, family) => {
  expect(linuxFamily(osRelease)).toBe(family);
});

test('each system is told its own command', () => {
  expect(installCommand('ffmpeg', 'macos')).toContain('brew install ffmpeg');
  expect(installCommand('browser', 'windows')).toContain('winget install');
  expect(installCommand('ffmpeg', 'other')).toContain('5.1 or later');
});
