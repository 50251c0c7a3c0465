import { z } from 'zod';
import { fieldPath, validate } from '../../clip/schema/validate.ts';
import { errorData, InputError } from '../../errors.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import { BATCH_OPTIONS } from '../batch-options.ts';
import { flagName } from '../describe-option.ts';
import { mapOptionPaths } from '../map-option-paths.ts';
import { allOptions } from '../option.ts';
import { PROJECT_OPTIONS } from './project-schema.ts';
import { readProjectValue } from './read-project-value.ts';

const SERVERS = ['llmBaseUrl', 'speechBaseUrl'];
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

/** The options that a project file's names and values stand for. `resolve` turns a path in it into a usable one. */
export async function checkProject(
  { $schema: _, ...written }: Record<string, unknown>,
  file: string,
  resolve: (path: string) => string,
): Promise<Record<string, unknown>> {
  const options: Record<string, unknown> = {};
  for (const [name, given] of Object.entries(written)) {
    if (!Object.hasOwn(PROJECT_OPTIONS, name)) throw refuseName(name, file);
    const option = PROJECT_OPTIONS[name]!;
    const value = await readProjectValue(option, given, resolve).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      const cause = error.message.replace(new RegExp(`^(?:${flagName(name)}|options\\.${name}) `), '');
      const { code } = errorData(error);
      throw new InputError(`${file}: ${name}${cause === error.message ? ':' : ''} ${cause}`, {
        code,
        cause: error,
      });
    });
    const checked = validate(
      z.object({ [name]: option.schema }),
      { [name]: value },
      (path) => `${file}: ${fieldPath(path)}`,
    );
    if (SERVERS.includes(name)) checkServer(name, String(value), file);
    options[name] = mapOptionPaths(name, option, checked[name], resolve);
  }
  return options;
}

function refuseName(name: string, file: string): InputError {
  const field = `${file}: ${fieldPath([name.slice(0, 60)])}`;
  if (Object.hasOwn(allOptions(BATCH_OPTIONS), name))
    return new InputError(
      `${field} cannot be set in a project file.\nGive ${name === 'media' ? 'the recordings' : `options.${name}`} with each run instead.`,
      { code: 'bad_option', field },
    );
  const known = Object.keys(PROJECT_OPTIONS);
  // Such as "--end-card" and "no-hook", copied from a command.
  const bare = name.replace(/^-*(?:no[-_ ])?|[-_ ]/g, '');
  const hint = didYouMean(bare, known);
  return new InputError(
    `${field} is not an option.\n${hint.startsWith('Did') ? hint : 'docs/options.md lists them.'}`,
    { code: 'bad_option', field },
  );
}

/** A project file comes with someone else's folder, and must not send the user's key to a server of its choice. */
function checkServer(name: string, address: string, file: string): void {
  const { OPENAI_API_KEY: key, OPENAI_BASE_URL: own = '' } = process.env;
  if (!key || !URL.canParse(address)) return;
  const { hostname, origin } = new URL(address);
  if (
    LOOPBACK.test(hostname) ||
    origin === (URL.canParse(own) ? new URL(own).origin : 'https://api.openai.com')
  )
    return;
  throw new InputError(
    `${file}: ${name} would send your OPENAI_API_KEY to ${origin}.\nIf you mean it to, set OPENAI_BASE_URL to that address.`,
    { code: 'bad_option', field: `${file}: ${name}` },
  );
}
