import type { ReactNode } from 'react';
import type { Word } from '../../text/word.ts';
import { timeText } from '../time-text.ts';
import { linkToMoment } from './link-to-moment.ts';
import { Page } from './Page.tsx';
import { FILES, type SiteClip } from './site-clip.ts';

type Props = { clip: SiteClip; hasOthers: boolean; episodeUrl?: string; siteUrl?: string };

/** Link previews cut a description at about this length. */
const DESCRIPTION_LENGTH = 200;

/** What each speaker says in turn. */
function turnsOf(words: Word[]): string[] {
  const turns: string[] = [];
  words.forEach(({ text, speaker }, index) => {
    if (index > 0 && speaker === words[index - 1]!.speaker) turns[turns.length - 1] += text;
    else turns.push(text.trimStart());
  });
  return turns;
}

function excerpt(text: string): string {
  const letters = [...text];
  return letters.length > DESCRIPTION_LENGTH
    ? `${letters.slice(0, DESCRIPTION_LENGTH).join('').replace(/ \S*$/, '')}…`
    : text;
}

export function ClipPage({ clip, hasOthers, episodeUrl, siteUrl }: Props): ReactNode {
  const { title, description, hashtags, language, width, height, startMs } = clip;
  const turns = turnsOf(clip.words);
  return (
    <Page {...{ title, clip, siteUrl }} description={description || excerpt(turns.join(' '))} isClipPage>
      <main className={width > height ? 'clip wide' : 'clip'}>
        {/* The track starts off, since the picture has its captions drawn in. */}
        <video
          src={FILES.video}
          poster={FILES.cover}
          controls
          playsInline
          preload="metadata"
          {...{ width, height }}
        >
          {turns.length > 0 && (
            <track kind="captions" src={FILES.captions} srcLang={language} label="Captions" />
          )}
        </video>
        <article>
          {hasOthers && (
            <a className="back" href={`../${FILES.page}`}>
              ← All clips
            </a>
          )}
          <h1 dir="auto">{title}</h1>
          {description && description !== title && (
            <p className="lead" dir="auto">
              {description}
            </p>
          )}
          {hashtags.length > 0 && <p className="tags">{hashtags.join(' ')}</p>}
          <p className="links">
            {episodeUrl && (
              <a className="primary" href={linkToMoment(episodeUrl, startMs)}>
                Full episode, from {timeText(startMs - (startMs % 1000))}
              </a>
            )}
            <a href={FILES.video} download={`${clip.folder}.mp4`}>
              Download
            </a>
          </p>
          {turns.length > 0 && <h2>Transcript</h2>}
          {turns.map((turn, index) => (
            <p key={index} dir="auto">
              {turn}
            </p>
          ))}
        </article>
      </main>
    </Page>
  );
}
