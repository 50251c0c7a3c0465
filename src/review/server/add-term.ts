import { existsSync } from 'node:fs';
import path from 'node:path';
import { isSeq, parseDocument } from 'yaml';
import { InputError } from '../../errors.ts';
import { readText } from '../../files/read-text.ts';
import { replaceFile } from './draft-files.ts';

const MAX_BYTES = 2 ** 20;

/** Adds a term to a project file's `vocabulary`, leaving the rest and its comments as they are. Gives the file's name. */
export async function addTerm(project: string, term: string): Promise<string> {
  const text = existsSync(project)
    ? await readText(project, { kind: 'project file', maxBytes: MAX_BYTES })
    : '';
  const document = parseDocument(text);
  const [error] = document.errors;
  if (error)
    throw new InputError(`${project} is not valid YAML: ${error.message}\nMend it, and add the term again.`);

  const node = document.get('vocabulary');
  const written: unknown[] = isSeq(node) ? node.toJSON() : String(node ?? '').split(',');
  const terms = written.map((each) => String(each).trim()).filter(Boolean);
  if (!terms.includes(term)) {
    if (isSeq(node)) node.add(document.createNode(term));
    else document.set('vocabulary', document.createNode([...terms, term]));
    await replaceFile(
      project,
      Buffer.from(document.toString({ lineWidth: 0, flowCollectionPadding: false })),
    );
  }
  return path.basename(project);
}
