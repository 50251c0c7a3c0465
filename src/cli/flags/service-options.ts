import { Option, type Command } from 'commander';
import type { z } from 'zod';
import type { Stopping } from '../../service/worker/work-until.ts';

type Run<Settings> = (
  settings: Settings,
  hooks: Stopping & { onListening: (url: string) => void },
) => Promise<void>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** BullMQ may go on trying to reach a Redis that has gone, which would keep a stopped process alive. */
const EXIT_MS = 1000;

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const allowHostOption = (): Option =>
  new Option(
    '--allow-host <host>',
    'a private host, or host:port, that links may name; may be repeated',
  ).argParser(repeatable);

export const allowModelOption = (): Option =>
  new Option(
    '--allow-model <name>',
    'a paid model or service that clients may ask for; may be repeated',
  ).argParser(repeatable);

export const stylesOption = (): Option =>
  new Option('--styles <dir>', 'a folder of templates/, presets/ and brands/ that clients may name').env(
    'REELWRIGHT_STYLES',
  );

/** The options that `serve` and `worker` share. */
export function addServiceOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--redis <url>', 'share jobs between machines, such as redis://host:6379').env(
        'REELWRIGHT_REDIS',
      ),
    )
    .addOption(
      new Option('--storage <url>', 'keep files in a bucket, such as s3://clips/prefix').env(
        'REELWRIGHT_STORAGE',
      ),
    )
    .option('--host <address>', 'the address to listen on; any but loopback needs a key (default: 127.0.0.1)')
    .addOption(
      new Option('--api-key <key>', 'clients must send it as a bearer token').env('REELWRIGHT_API_KEY'),
    )
    .addOption(allowHostOption())
    .addOption(stylesOption())
    .option('--log-level <level>', 'debug, info, warn, error or silent (default: info)')
    .optionsGroup('Working:')
    .option('--concurrency <n>', 'how many tasks to work on at once (default: 2)', Number)
    .option('--drain <seconds>', 'how long running tasks may go on after SIGTERM (default: 300)', Number)
    .option(
      '--lease <seconds>',
      "with Redis, how soon a dead worker's tasks go to another (default: 20)",
      Number,
    );
}

/** Runs a server until a signal. The first one drains it, and a second gives back the tasks that are left. */
export async function runUntilStopped<Schema extends z.ZodType>(
  schema: Schema,
  flags: unknown,
  run: Run<z.output<Schema>>,
): Promise<void> {
  const { validate } = await import('../../clip/schema/validate.ts');
  const settings = validate(schema, flags);
  const [stop, stopNow] = [new AbortController(), new AbortController()];
  for (const signal of SIGNALS) process.on(signal, () => (stop.signal.aborted ? stopNow : stop).abort());
  await run(settings, { stop: stop.signal, stopNow: stopNow.signal, onListening: (url) => console.log(url) });
  setTimeout(() => process.exit(), EXIT_MS).unref();
}
