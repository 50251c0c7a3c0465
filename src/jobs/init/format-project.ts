/** What `init` asks. */
export type Answers = {
  count: number;
  aspect: string[];
  tighten: boolean;
  template: string;
  accent?: string;
  logo?: string;
  music?: string;
  out: string;
};

export const SCHEMAS = '.reelwright';
export const BRAND_FILE = 'brand.yaml';

/** JSON is YAML too, and its quotes keep any answer as the text it is. */
const line = (name: string, value: unknown, example?: string): string =>
  value === undefined ? `# ${name}: ${example}` : `${name}: ${JSON.stringify(value)}`;

const schemaLine = (name: string): string =>
  `# yaml-language-server: $schema=./${SCHEMAS}/${name}.schema.json`;

export const formatProject = ({ count, aspect, tighten, music, out }: Answers): string =>
  [
    schemaLine('project'),
    '# The options of "reelwright clip". Paths are relative to this file, and flags win over it.',
    line('count', count),
    line('aspect', aspect),
    line('tighten', tighten),
    line('brand', BRAND_FILE),
    line('music', music, 'theme.mp3'),
    line('speakers', undefined, '{ A: { name: Host, title: Editor } }'),
    line('out', out),
    '',
  ].join('\n');

export const formatBrandKit = ({ template, accent, logo }: Answers): string =>
  [
    schemaLine('brand'),
    '# The look of the show. Paths are relative to this file.',
    line('template', template),
    line('colors', accent && { accent }, '{ accent: "#ff5a1f" }'),
    line('logo', logo, 'logo.svg'),
    line('fonts', undefined, '{ captions: fonts/HouseSans-Bold.otf }'),
    '',
  ].join('\n');
