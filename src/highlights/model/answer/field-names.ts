/** Our fields, and the labels that models give them when they answer in a table or a list. */
const LABELS = {
  clip: 'clip|clip number|number|no|rank|pick',
  firstSentence: 'first sentence|first|start sentence|start|from|start time|sentence|start line|first line',
  lastSentence: 'last sentence|last|end sentence|end|to|end time|end line|last line',
  span: 'sentences|sentence range|sentence numbers|range|lines|passage|time|times|timestamps',
  firstWords: 'first words|first six words|opening words|starts with|opens with|starts|opens',
  lastWords: 'last words|last six words|closing words|ends with|closes with|ends',
  bestSentence: 'best sentence|best line',
  reason: 'reason|why|why it works',
  scores: 'scores',
  score: 'score|rating',
  selfContained: 'self contained',
  payoff: 'payoff',
  quotability: 'quotability',
  relevance: 'relevance',
  title: 'title|headline|chapter|chapter title',
  hook: 'hook|hook text',
  keywords: 'key words',
  description: 'description|post|caption',
  hashtags: 'hash tags|tags',
  posts: 'posts',
  tiktok: 'tik tok',
  reels: 'reels|instagram|instagram reels',
  shorts: 'shorts|youtube|youtube shorts',
  linkedin: 'linked in',
  x: 'x|twitter',
  transcriptId: 'transcript id',
};

export type Field = keyof typeof LABELS;

const squeeze = (label: string): string => label.toLowerCase().replace(/\(.*\)|[^a-z]/g, '');
const FIELDS = new Map(
  Object.entries(LABELS).flatMap(([field, labels]) =>
    labels.split('|').map((label) => [squeeze(label), field as Field]),
  ),
);

/** The field that a label means, whatever its case, spacing and emphasis. */
export const fieldOf = (label: string): Field | undefined =>
  label.length <= 60 ? FIELDS.get(squeeze(label)) : undefined;
