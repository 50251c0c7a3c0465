import { readFileSync } from 'node:fs';

export type Tool = 'ffmpeg' | 'browser';

const COMMANDS = {
  macos: { ffmpeg: 'brew install ffmpeg', browser: 'brew install --cask google-chrome' },
  windows: { ffmpeg: 'winget install Gyan.FFmpeg', browser: 'winget install Google.Chrome' },
  debian: { ffmpeg: 'sudo apt-get install ffmpeg', browser: 'sudo apt-get install chromium-headless-shell' },
  ubuntu: { ffmpeg: 'sudo apt-get install ffmpeg', browser: 'sudo snap install chromium' },
  fedora: {
    ffmpeg: 'sudo dnf install --allowerasing ffmpeg  # from RPM Fusion',
    browser: 'sudo dnf install chromium',
  },
  arch: { ffmpeg: 'sudo pacman -S ffmpeg', browser: 'sudo pacman -S chromium' },
  alpine: { ffmpeg: 'sudo apk add ffmpeg', browser: 'sudo apk add chromium' },
  suse: { ffmpeg: 'sudo zypper install ffmpeg  # from Packman', browser: 'sudo zypper install chromium' },
} satisfies Record<string, Record<Tool, string>>;

export type System = keyof typeof COMMANDS | 'other';

/** The family of a Linux system, from the text of its os-release file. */
export function linuxFamily(osRelease: string): System {
  const ids = ['ID', 'ID_LIKE'].flatMap(
    (key) => new RegExp(`^${key}=["']?([^"'\\n]*)`, 'm').exec(osRelease)?.[1]?.split(' ') ?? [],
  );
  return (ids.find((id) => Object.hasOwn(COMMANDS, id)) as System | undefined) ?? 'other';
}

export function thisSystem(): System {
  if (process.platform === 'darwin') return 'macos';
  if (process.platform === 'win32') return 'windows';
  try {
    return linuxFamily(readFileSync('/etc/os-release', 'utf8'));
  } catch {
    return 'other';
  }
}

export const isRoot = (): boolean => process.getuid?.() === 0;

/** A sentence with the one command that installs a tool on this system. */
export function installCommand(tool: Tool, system: System = thisSystem()): string {
  if (system === 'other') {
    return `Install ${tool === 'ffmpeg' ? 'ffmpeg 5.1 or later' : 'Chromium'} with this system's package manager.`;
  }
  const command = COMMANDS[system][tool];
  return `Install it with: ${isRoot() ? command.replace(/^sudo /, '') : command}`;
}
