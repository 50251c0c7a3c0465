/** How Remotion's licensing package begins the line that it prints before each retry, which no option turns off. */
export const RETRY_LOG = 'Failed to send usage event';

let diverting: unknown;

/**
 * Sends those lines to standard error, since standard output may be JSON. `renderMedia` does not always wait for its
 * report, so this lasts for the rest of the process. Every other line is left alone.
 */
export function divertRetryLogs(): void {
  const { log } = console;
  if (log === diverting) return;
  diverting = console.log = (...words: unknown[]): void => {
    if (typeof words[0] === 'string' && words[0].startsWith(RETRY_LOG)) console.error(words[0]);
    else log.apply(console, words);
  };
}
