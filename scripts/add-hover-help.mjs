// Writes each option's help into the built .d.ts files as a doc comment, which is where an editor looks for it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

const folder = path.resolve('dist/src/options');
const load = (file) => import(pathToFileURL(path.join(folder, file)).href);
const { describeOption } = await load('describe-option.js');

/** Walks a type beside the value that it describes, and gives the comment for each option in it. */
function commentsIn(type, value) {
  if (!type || !ts.isTypeLiteralNode(type)) return [];
  return type.members.flatMap((member) => {
    const inner = value?.[member.name?.text];
    if (!inner?.presence) return commentsIn(member.type, inner);
    const text = `/** ${describeOption(inner).replaceAll('*/', '*\\/')} */\n`;
    return member.jsDoc ? [] : [{ at: member.getStart(), text }];
  });
}

for (const name of readdirSync(folder, { recursive: true }).filter((each) => each.endsWith('.d.ts'))) {
  const file = path.join(folder, name);
  let source = readFileSync(file, 'utf8');
  const exported = await load(name.replace(/\.d\.ts$/, '.js'));
  const comments = ts
    .createSourceFile(file, source, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .flatMap((declaration) => commentsIn(declaration.type, exported[declaration.name.text]));
  for (const { at, text } of comments.reverse()) source = source.slice(0, at) + text + source.slice(at);
  writeFileSync(file, source);
}
