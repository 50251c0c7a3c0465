/** A template file and all that it imports, compiled to one CommonJS script and one style sheet. */
export type TemplateCode = { script: string; styles: string };

/** By the `template` that the clip gives. */
export type TemplateCodeByName = Record<string, TemplateCode>;

/** What a template file shares with the compositions. There must be one copy of each, so they are not compiled in. */
export const SHARED_MODULES = [
  'react',
  'react/jsx-runtime',
  'react-dom',
  'remotion',
  'zod',
  '@remotion/fonts',
  '@remotion/zod-types',
  'reelwright/template',
] as const;

export type SharedModules = Record<(typeof SHARED_MODULES)[number], object>;
