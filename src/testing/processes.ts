import { execFileSync } from 'node:child_process';

function list() {
  return execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => /(\d+)\s+(\d+)\s+(\S+)\s*(.*)/.exec(line)!)
    .map(([, pid, parent, state, command]) => ({ pid: Number(pid), parent: Number(parent), state, command }))
    .filter(({ state }) => !state.startsWith('Z'));
}

/** The running processes under one, at any depth. */
export function descendantsOf(root: number, all = list()): { pid: number; command: string }[] {
  return all
    .filter(({ parent }) => parent === root)
    .flatMap((child) => [child, ...descendantsOf(child.pid, all)]);
}

export const stillRunning = (processes: { pid: number }[]) =>
  list().filter(({ pid }) => processes.some((each) => each.pid === pid));
