import { z } from 'zod';
import { JOBS } from './all-jobs.ts';
import { describeOption, HEADINGS, spellFlags } from './describe-option.ts';
import { allOptions, type Option } from './option.ts';
import { CLIP_OPTIONS } from './plan-options.ts';

const INTRO = `# Options

<!-- Generated from src/options by "npm run docs:options". Edit the declarations, not this page. -->

Each entry gives an option's name in [the library](library.md), then its flag. _Service_ marks those that
[the service and MCP](service.md) take too. There, \`template\` and \`brand\` are [names](service.md#branded-shows), not files.
\`plan\` and \`planClips\` take the options of \`clip\`, apart from those under Rendering.`;

/** The text of docs/options.md. Entries are list items, so a new one changes no other line. */
export function formatReference(): string {
  const ofClip = allOptions(CLIP_OPTIONS);
  const sections = JOBS.flatMap(({ command, call, groups }) => {
    const listed = new Set<string>();
    const shared: string[] = [];
    const parts = Object.entries(groups).flatMap(([group, options]) => {
      const entries = Object.entries(options).flatMap(([name, option]) => {
        if (listed.has(name)) return [];
        listed.add(name);
        if (groups === CLIP_OPTIONS || option !== ofClip[name]) return [formatEntry(name, option)];
        shared.push(`\`${name}\``);
        return [];
      });
      return entries.length > 0 ? [`### ${HEADINGS[group] ?? group}`, entries.join('\n')] : [];
    });
    const sharing = shared.length > 0 ? [`As for \`clip\`: ${shared.join(', ')}.`] : [];
    return [`## \`${command}\` and \`${call}()\``, ...sharing, ...parts];
  });
  return `${[INTRO, ...sections].join('\n\n')}\n`;
}

function formatEntry(name: string, option: Option): string {
  const { usual, negated } = spellFlags(name, option);
  const names = [name, usual, negated].flatMap((each) => (each ? `\`${each}\`` : []));
  const notes = [
    describeOption(option).replace(/\boptions\.(\w+)/g, '`$1`'),
    option.schema instanceof z.ZodEnum && `One of ${option.schema.options.join(', ')}.`,
    option.presence === 'required' && 'Required.',
    option.flag && option.flag.repeatable && 'The flag may be repeated.',
    option.service && '_Service._',
  ];
  return `- ${names.join(', ')}: ${notes.filter(Boolean).join(' ')}`;
}
