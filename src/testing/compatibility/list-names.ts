// Each part of the public surface as a flat list of names, so that a failure shows exactly which ones have gone.
import type { Command } from 'commander';
import ts from 'typescript';

type Schema = {
  properties?: Record<string, Schema>;
  anyOf?: Schema[];
  oneOf?: Schema[];
  enum?: unknown[];
  const?: unknown;
  items?: Schema;
  $ref?: string;
};
type OpenApi = {
  paths: Record<string, Record<string, { parameters: { name: string }[] }>>;
  components: { schemas: Record<string, Schema> };
};

/** Values and types alike. */
export function listExports(file: string): string[] {
  const program = ts.createProgram([file], { noResolve: true, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const entry = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  return checker.getExportsOfModule(entry).map(({ name }) => name);
}

/** Each command's flags, with "<>" after one that needs a value and "[]" after one that may have one. */
export function listFlags(command: Command, name = command.name()): Record<string, string[]> {
  const flags = command.options.flatMap(({ short, long, required, optional, envVar }) => [
    ...[short, long].flatMap((flag) => (flag ? flag + (required ? ' <>' : optional ? ' []' : '') : [])),
    ...(envVar ? [`$${envVar}`] : []),
  ]);
  const below = command.commands.flatMap((each) =>
    [each.name(), ...each.aliases()].map((called) => listFlags(each, `${name} ${called}`)),
  );
  return Object.assign({ [name]: flags }, ...below);
}

/** The paths of a JSON schema's fields, such as "clips.segments.endMs". */
export function listFields(schema: Schema, root: Record<string, Schema> = {}): string[] {
  const { properties = {}, anyOf = [], oneOf = [], items, $ref } = schema;
  const named = $ref ? root[$ref.split('/').at(-1)!] : undefined;
  const fields = [
    ...[...anyOf, ...oneOf, items, named].flatMap((each) => (each ? listFields(each, root) : [])),
    ...Object.entries(properties).flatMap(([name, field]) => [
      name,
      ...listFields(field, root).map((inner) => `${name}.${inner}`),
    ]),
  ];
  return [...new Set(fields)];
}

/** Each route of the service, with its parameters. */
export const listRoutes = ({ paths }: OpenApi): Record<string, string[]> =>
  Object.fromEntries(
    Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, { parameters }]) => [
        `${method.toUpperCase()} ${path}`,
        parameters.map(({ name }) => name),
      ]),
    ),
  );

/** The fields and options of each kind of job. */
export function listJobFields({ components: { schemas } }: OpenApi): Record<string, string[]> {
  const { Plan: _plan, ...others } = schemas;
  const { anyOf, oneOf } = schemas.CreateJobRequest!;
  return Object.fromEntries(
    (anyOf ?? oneOf)!.map((kind) => [kind.properties!.kind!.const, listFields(kind, others)]),
  );
}
