import type { Pane, Picture } from '../geometry/picture.ts';
import type { View } from './views-of.ts';

/** One picture from what each camera would show by itself. The first view's gives the ground and the colours. */
export function joinViews(views: View[], pictureOf: (view: View) => Picture): Picture {
  const pictures = views.map(pictureOf);
  const [lead] = pictures;
  if (!lead) return { color: '#000000', panes: [] };
  if (!views[0]!.feed) return lead;

  const arranged = pictures.map(({ panes }) => panes.filter(({ blur, isPaper }) => !blur && !isPaper));
  const panes = lead.panes.map((pane): Pane => {
    // Views differ in how many panes a screen has, so they are matched from the last.
    const fromEnd = arranged[0]!.indexOf(pane) - arranged[0]!.length;
    const fills = (view: View, at: number): boolean =>
      view.panes?.includes(arranged[at]!.length + fromEnd) ?? true;
    const owner =
      arranged[0]!.includes(pane) && !fills(views[0]!, 0) ? Math.max(0, views.findIndex(fills)) : 0;
    const own = owner === 0 ? pane : arranged[owner]!.at(fromEnd)!;
    // An inset goes where the screen leaves room for it.
    const to = own.to.width === pane.to.width && own.to.height === pane.to.height ? pane.to : own.to;
    return { ...own, to, feed: { ...views[owner]!.feed!, concealed: pictures[owner]!.concealed } };
  });
  return { ...lead, panes, concealed: [] };
}
