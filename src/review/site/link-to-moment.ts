type Place = (url: URL, seconds: number) => void;

const inQuery =
  (unit: string): Place =>
  (url, seconds) =>
    url.searchParams.set('t', `${seconds}${unit}`);
const inFragment =
  (unit: string): Place =>
  (url, seconds) =>
    (url.hash = `t=${seconds}${unit}`);

const HOSTS: [RegExp, Place][] = [
  [/(^|\.)(youtube\.com|youtu\.be|twitch\.tv)$/, inQuery('s')],
  [/(^|\.)(spotify\.com|podcasts\.apple\.com)$/, inQuery('')],
  [/(^|\.)vimeo\.com$/, inFragment('s')],
];

/** The address of a moment in an episode. On any other host it is a media fragment, which browsers follow. */
export function linkToMoment(episodeUrl: string, ms: number): string {
  const url = new URL(episodeUrl);
  const [, place = inFragment('')] = HOSTS.find(([host]) => host.test(url.hostname)) ?? [];
  place(url, Math.floor(ms / 1000));
  return url.href;
}
