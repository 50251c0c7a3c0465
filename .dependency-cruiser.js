const DECISIONS = ['highlights', 'editing', 'framing', 'speech', 'style', 'tracks'];

/** Folders of src/, from the top down. A folder may import from its own row and those below. */
const TIERS = [
  ['cli', 'studio', 'service', 'review'],
  ['jobs'],
  ['planning', 'render', 'export', 'check'],
  DECISIONS,
  ['options'],
  ['transcript', 'media', 'plan-file', 'models', 'llm'],
  ['clip', 'text', 'numbers', 'files'],
];

const inside = (folders) => `^src/(${folders.join('|')})/`;
const above = (tier) => inside(TIERS.slice(0, tier).flat());
const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to });
const BROWSER = '^(compositions|templates|src/clip)/';

export default {
  forbidden: [
    forbid('no-cycles', '^(src|compositions|templates)/', { circular: true }),
    ...TIERS.slice(1).map((folders, index) =>
      forbid('imports-point-down', inside(folders), { path: above(index + 1) }),
    ),
    forbid('planning-never-imports-render', inside(['planning']), { path: inside(['render']) }),
    forbid('service-never-imports-cli', inside(['service']), { path: inside(['cli']) }),
    forbid('decisions-stay-apart', inside(DECISIONS), { path: inside(DECISIONS), pathNot: '^src/$1/' }),
    forbid('browser-code-stays-low', BROWSER, { path: [above(5), inside(['media', 'files'])] }),
    forbid('no-node-in-a-browser', BROWSER, { dependencyTypes: ['core'] }),
  ],
  options: {
    // Counts imports of types too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    exclude: { path: ['\\.test\\.tsx?$', '^src/testing/'] },
    skipAnalysisNotInRules: true,
  },
};
