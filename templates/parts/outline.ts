/** Pixels between neighbouring copies of the text, at which a corner still looks round. */
const COPY_SPACING = 2.4;

/**
 * A `text-shadow` that outlines text with round corners; `-webkit-text-stroke` leaves spikes on A, M and W.
 * `drop` thickens it downwards. Both are in em, and `fontSize` in pixels.
 *
 * @example
 * <span style={{ textShadow: outline(0.08, 'black') }} />
 */
export function outline(width: number, color: string, drop: number = 0, fontSize: number = 80): string {
  const points = 4 * Math.min(7, Math.max(2, Math.round((Math.PI * width * fontSize) / (2 * COPY_SPACING))));
  const copies = Array.from({ length: points }, (_, index) => {
    const angle = (2 * Math.PI * index) / points;
    const y = Math.sin(angle) * width;
    return [Math.cos(angle) * width, y > 0.001 ? y + drop : y] as const;
  });
  if (drop > 0) copies.push([-width, drop], [width, drop]);
  return copies.map(([x, y]) => `${x.toFixed(3)}em ${y.toFixed(3)}em 0 ${color}`).join(',');
}
