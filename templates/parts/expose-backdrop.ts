/** Set where something needs its backdrop, for the `isolation` of the elements that would otherwise be groups. */
export const ISOLATION = '--reelwright-isolation';

/**
 * A transform makes a group, outside which `mix-blend-mode` sees nothing, and under a scale Chrome's screenshots take
 * a `backdrop-filter` from too small an area. So if anything under `root` has either, the layer is scaled to the
 * output's size with `zoom` instead. Returns whether anything has.
 */
export function exposeBackdrop(root: HTMLElement): boolean {
  const hasRules = Boolean(root.querySelector('[class], style'));
  const isNeeded = [...root.querySelectorAll('*')].some((element) =>
    [undefined, ...(hasRules ? ['::before', '::after'] : [])].some((pseudo) => {
      const { mixBlendMode, backdropFilter } = getComputedStyle(element, pseudo);
      return mixBlendMode !== 'normal' || backdropFilter !== 'none';
    }),
  );
  root.style.setProperty(ISOLATION, isNeeded ? 'auto' : '');
  const scaled = root.closest<HTMLElement>('[data-scale]');
  if (scaled) {
    const scale = scaled.dataset.scale!;
    Object.assign(
      scaled.style,
      isNeeded ? { zoom: scale, transform: '' } : { zoom: '', transform: `scale(${scale})` },
    );
  }
  return isNeeded;
}
