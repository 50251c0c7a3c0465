import { stat } from 'node:fs/promises';
import { fieldPath } from '../clip/schema/validate.ts';
import { InputError, messageOf } from '../errors.ts';
import { MAX_NESTING, parseJson } from '../files/parse-json.ts';
import { readText } from '../files/read-text.ts';

const MAX_BYTES = 2 ** 20;
/** The YAML parser slows down sharply with size and with depth, and a person writes far less. */
const MAX_YAML_LENGTH = 100_000;
const DEEP_BRACKETS = new RegExp(`(?:[[{][^[\\]{}]*){${MAX_NESTING + 1}}`);

/** A JSON or YAML file of names and values. `kind` is what it is to the user, such as "preset". */
export async function readSettings(
  file: string,
  kind: string,
  { mayBeEmpty = false } = {},
): Promise<Record<string, unknown>> {
  if (mayBeEmpty && (await stat(file).catch(() => undefined))?.size === 0) return {};
  const text = await readText(file, { kind, maxBytes: MAX_BYTES });
  const settings = /\.json$/i.test(file) ? parseJson(text, file) : await parseYaml(text, file);
  if (mayBeEmpty && settings === null) return {};
  if (typeof settings !== 'object' || settings === null || Array.isArray(settings)) {
    throw new InputError(
      `${file} is not a ${kind}.\nIt should hold names and values, such as "template: karaoke".`,
    );
  }
  return settings as Record<string, unknown>;
}

async function parseYaml(text: string, file: string): Promise<unknown> {
  const { isPair, isScalar, isSeq, parseDocument, visit } = await import('yaml');
  const refuse = (cause: string): never => {
    throw new InputError(`${file} is not valid YAML: ${cause}.\nCorrect it, and indent with spaces.`);
  };
  if (text.length > MAX_YAML_LENGTH)
    throw new InputError(
      `${file} has more than ${MAX_YAML_LENGTH} characters.\nCheck that it is the right file, or write it as JSON.`,
    );
  if (DEEP_BRACKETS.test(text)) refuse(`it nests more than ${MAX_NESTING} levels deep`);
  const document = parseDocument(text, { logLevel: 'error', merge: true });
  if (document.errors[0]) refuse(document.errors[0].message.split(/:?\n/)[0]!);

  visit(document, {
    Node(key, node, ancestors) {
      if (key === 'key' || !isScalar(node) || node.value !== null || !isPair(ancestors.at(-1))) return;
      const field = ancestors.flatMap((each, depth): PropertyKey[] =>
        isPair(each) ? [String(each.key)] : isSeq(each) ? [each.items.indexOf(ancestors[depth + 1])] : [],
      );
      throw new InputError(
        `${file}: ${fieldPath(field)} has no value.\nIn YAML, # starts a comment, so put a colour in quotes: "#ffe01b".`,
      );
    },
  });
  try {
    return document.toJS();
  } catch (error) {
    return refuse(messageOf(error));
  }
}
