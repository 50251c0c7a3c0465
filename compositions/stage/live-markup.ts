/** Markup whose pixels can change while it does not. */
export const LIVE_MARKUP =
  /<(canvas|video|iframe|object|embed)\b|\.(gif|apng|webp|avif)\b|data:image\/(gif|apng|webp|avif)/i;
