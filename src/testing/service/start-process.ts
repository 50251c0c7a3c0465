import { startCli } from '../run-cli.ts';
import { apiClient, until } from './api-client.ts';

export type ServiceProcess = Awaited<ReturnType<typeof startProcess>>;

/** Starts `serve` or `worker` from source on a free port, and waits until it listens. */
export async function startProcess(args: string[], env: Record<string, string> = {}) {
  const { child, output, done } = startCli([...args, '--port', '0'], { env });
  await until(() => output.stdout.includes('\n') || child.exitCode !== null);
  if (child.exitCode !== null) throw new Error(output.stderr);
  return {
    ...apiClient(output.stdout.trim()),
    pid: child.pid!,
    /** The lines of its log that have this message. */
    logged: (message: string): Record<string, unknown>[] =>
      output.stderr
        .split('\n')
        .slice(0, -1)
        .filter((line) => line.startsWith('{'))
        .map((line) => JSON.parse(line))
        .filter(({ msg }) => msg === message),
    /** Gives the exit status. */
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return (await done).status;
    },
  };
}
