const SPOKEN = '(?:(\\d+) hours? )?(?:(\\d+) minutes?)(?: (\\d+) seconds?)?';
/** Both forms of the stamp, run together under the name of a new speaker. */
const BOTH_STAMPS = new RegExp(`^${SPOKEN} ?\\d+:\\d\\d(?::\\d\\d)?$`);
const ENTRY = new RegExp(`^(.{1,80}?) ${SPOKEN}$`);
const INITIALS = /^\p{Lu}{1,3}$/u;

/**
 * Text copied from Teams' transcript panel heads each entry "Ana 1 minute 9 seconds", and each new speaker with
 * initials, a name and a stamp besides. This leaves "Ana (0:01:09):" for an entry. Lines keep their numbers.
 */
export function fromTeamsPanel(lines: string[]): string[] {
  if (!lines.some((line) => BOTH_STAMPS.test(line))) return lines;
  const kept = [...lines];
  lines.forEach((line, index) => {
    if (BOTH_STAMPS.test(line)) {
      kept.fill('', Math.max(0, index - 1), index + 1);
      const above = lines[index - 2] ? index - 2 : index - 3;
      // Right under an entry's heading, "OK" is what was said.
      if (INITIALS.test(lines[above] ?? '') && !ENTRY.test(lines[above - 1] ?? '')) kept[above] = '';
      return;
    }
    const [, name, ...parts] = ENTRY.exec(line) ?? [];
    if (name === undefined || ENTRY.test(lines[index - 1] ?? '')) return;
    kept[index] = `${name} (${parts.map((part = '0') => part.padStart(2, '0')).join(':')}):`;
  });
  return kept;
}
