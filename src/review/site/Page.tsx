import type { ReactNode } from 'react';
import { FILES, routeOf, type SiteClip } from './site-clip.ts';
import { STYLES } from './styles.ts';

type Props = {
  title: string;
  description?: string;
  /** The clip that stands for the page in a link preview. */
  clip: SiteClip;
  /** Whether this is that clip's own page, one folder down from the top. */
  isClipPage?: boolean;
  siteUrl?: string;
  children: ReactNode;
};

/** By this, a page that may be replaced is told from one that a person wrote. */
export const GENERATOR = 'Reelwright';

/** A whole document, with its link-preview tags. */
export function Page({ title, description, clip, isClipPage, siteUrl, children }: Props): ReactNode {
  const top = siteUrl ? siteUrl.replace(/\/?([?#].*)?$/, '/') : isClipPage ? '../' : '';
  const addressOf = (file: string): string => top + routeOf(clip, file);
  const url = siteUrl && (isClipPage ? addressOf('') : top);
  const properties = {
    'og:type': isClipPage ? 'video.other' : 'website',
    'og:title': title,
    'og:description': description,
    'og:url': url,
    'og:image': addressOf(FILES.cover),
    'og:image:width': clip.width,
    'og:image:height': clip.height,
    ...(isClipPage && {
      'og:video': addressOf(FILES.video),
      'og:video:type': 'video/mp4',
      'og:video:width': clip.width,
      'og:video:height': clip.height,
    }),
  };
  const names = {
    viewport: 'width=device-width, initial-scale=1',
    generator: GENERATOR,
    description,
    'twitter:card': 'summary_large_image',
    'twitter:title': title,
    'twitter:image': addressOf(FILES.cover),
  };
  const tags = (kind: 'name' | 'property', values: object): ReactNode =>
    Object.entries(values).map(
      ([key, value]) => value && <meta key={key} {...{ [kind]: key }} content={String(value)} />,
    );
  return (
    <html lang={clip.language}>
      <head>
        <meta charSet="utf-8" />
        <title>{title}</title>
        {tags('name', names)}
        {tags('property', properties)}
        {url && <link rel="canonical" href={url} />}
        <style>{STYLES}</style>
      </head>
      <body>{children}</body>
    </html>
  );
}
