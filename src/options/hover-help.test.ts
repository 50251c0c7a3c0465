// Reads the build, which the npm test scripts have just made.
import path from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { JOBS } from './all-jobs.ts';
import { describeOption } from './describe-option.ts';
import { allOptions } from './option.ts';

it("shows every option's help on hover in the built types", () => {
  const index = path.resolve('dist/src/index.d.ts');
  const program = ts.createProgram([index], { module: ts.ModuleKind.NodeNext, strict: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(index)!)!);

  for (const { call, groups } of JOBS) {
    const [signature] = checker
      .getTypeOfSymbol(exported.find(({ name }) => name === call)!)
      .getCallSignatures();
    const options = checker.getTypeOfSymbol(signature!.parameters.at(-1)!).getNonNullableType();
    for (const [name, option] of Object.entries(allOptions(groups))) {
      const hover = ts.displayPartsToString(options.getProperty(name)?.getDocumentationComment(checker));
      expect(hover, `${call}: ${name}`).toBe(describeOption(option));
    }
  }
});
