import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';
import { InputError } from '../errors.ts';

/** The deepest output of a speech service nests about ten levels. */
export const MAX_NESTING = 64;

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\[]{}');

const CAUSES: Record<string, string> = {
  CommaExpected: 'a comma is missing',
  ColonExpected: 'a colon is missing',
  PropertyNameExpected: 'a name in double quotes was expected (is there a comma too many?)',
  ValueExpected: 'a value was expected (is there a comma too many?)',
  CloseBraceExpected: 'a } is missing',
  CloseBracketExpected: 'a ] is missing',
  EndOfFileExpected: 'there is more text after the end',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a closing quote is missing',
  InvalidSymbol: 'text must be in straight double quotes',
};

/** `JSON.parse` with a limit on nesting, whose errors give the file, the line and the cause. */
export function parseJson(text: string, file: string): unknown {
  const tooDeep = findTooDeep(text);
  if (tooDeep !== undefined) {
    throw new InputError(
      `${file}, ${placeOf(text, tooDeep)}: the JSON nests more than ${MAX_NESTING} levels deep.\nCheck that this is the right file.`,
    );
  }
  try {
    return JSON.parse(text);
  } catch {
    const { offset, cause } = findFault(text);
    throw new InputError(
      `${file}, ${placeOf(text, offset)}: this is not valid JSON: ${cause}.\nCorrect it there, or save the file again.`,
    );
  }
}

function findTooDeep(text: string): number | undefined {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) {
      while (++index < text.length && text.charCodeAt(index) !== QUOTE)
        if (text.charCodeAt(index) === BACKSLASH) index++;
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth = Math.max(0, depth - 1);
    else if ((code === OPEN_LIST || code === OPEN_OBJECT) && ++depth > MAX_NESTING) return index;
  }
  return undefined;
}

/** Node's own message often has no position. */
function findFault(text: string): { offset: number; cause: string } {
  const jsonc: typeof Jsonc = createRequire(import.meta.url)('jsonc-parser');
  let fault = { offset: 0, cause: 'something unexpected is here' };
  const onError = (code: Jsonc.ParseErrorCode, offset: number, length: number): never => {
    const name = jsonc.printParseErrorCode(code);
    const cutShort = offset + length >= text.trimEnd().length && /Close|EndOfString/.test(name);
    fault = {
      offset,
      cause: cutShort || length === 0 ? 'the file ends too early' : (CAUSES[name] ?? fault.cause),
    };
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- It only stops the visit, and is caught below.
    throw fault;
  };
  try {
    jsonc.visit(text, { onError }, { disallowComments: true });
  } catch (stop) {
    if (stop !== fault) throw stop;
  }
  return fault;
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}
