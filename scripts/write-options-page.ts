import { writeFileSync } from 'node:fs';
import { formatReference } from '../src/options/format-reference.ts';

writeFileSync('docs/options.md', formatReference());
