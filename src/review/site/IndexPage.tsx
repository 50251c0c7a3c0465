import type { ReactNode } from 'react';
import { timeText } from '../time-text.ts';
import { Page } from './Page.tsx';
import { FILES, routeOf, type SiteClip } from './site-clip.ts';

type Props = { clips: SiteClip[]; episodeUrl?: string; siteUrl?: string };

export function IndexPage({ clips, episodeUrl, siteUrl }: Props): ReactNode {
  return (
    <Page title="Clips" description={clips[0]!.title} clip={clips[0]!} siteUrl={siteUrl}>
      <main className="index">
        <header className="links">
          <h1>Clips</h1>
          {episodeUrl && <a href={episodeUrl}>Full episode</a>}
        </header>
        <ul>
          {clips.map((clip) => (
            <li key={clip.folder}>
              <a href={routeOf(clip, FILES.page)}>
                <img
                  src={routeOf(clip, FILES.cover)}
                  alt=""
                  width={clip.width}
                  height={clip.height}
                  loading="lazy"
                />
                <b dir="auto">{clip.title}</b>
                {timeText(clip.durationMs)}
              </a>
            </li>
          ))}
        </ul>
      </main>
    </Page>
  );
}
