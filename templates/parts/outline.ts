const POINTS = 16;

/**
 * A `text-shadow` that outlines text with round corners; `-webkit-text-stroke` leaves spikes on A, M and W.
 * `drop` thickens it downwards. Both are in em.
 */
export function outline(width: number, color: string, drop: number = 0): string {
  const at = (index: number): string => {
    const angle = (2 * Math.PI * index) / POINTS;
    const y = Math.sin(angle) * width;
    return `${(Math.cos(angle) * width).toFixed(3)}em ${(y > 0.001 ? y + drop : y).toFixed(3)}em 0 ${color}`;
  };
  return Array.from({ length: POINTS }, (_, index) => at(index)).join(',');
}
