/** Set where something blends, for the `isolation` of the elements that would otherwise be groups. */
export const ISOLATION = '--reelwright-isolation';

/**
 * A transform makes a group, and `mix-blend-mode` sees nothing outside its group. So if anything under `root` blends,
 * the layer is scaled to the output's size with `zoom` instead. Returns whether anything does.
 */
export function letBlend(root: HTMLElement): boolean {
  const blendsAs = (element: Element, pseudo?: string): boolean =>
    getComputedStyle(element, pseudo).mixBlendMode !== 'normal';
  const blends = [...root.querySelectorAll('*')].some(
    (element) =>
      blendsAs(element) ||
      (element.hasAttribute('class') && (blendsAs(element, '::before') || blendsAs(element, '::after'))),
  );
  root.style.setProperty(ISOLATION, blends ? 'auto' : '');
  const scaled = root.closest<HTMLElement>('[data-scale]');
  if (scaled) {
    const scale = scaled.dataset.scale!;
    Object.assign(
      scaled.style,
      blends ? { zoom: scale, transform: '' } : { zoom: '', transform: `scale(${scale})` },
    );
  }
  return blends;
}
