import type { Pane, Picture } from '../geometry/picture.ts';
import type { View } from './views-of.ts';

/** One picture from what each camera would show by itself. The first view's gives the ground and the colours. */
export function joinViews(views: View[], pictureOf: (view: View) => Picture): Picture {
  const pictures = views.map(pictureOf);
  const [lead] = pictures;
  if (!lead) return { color: '#000000', panes: [] };
  if (!views[0]!.feed) return lead;

  const grounds = ({ panes }: Picture): number => panes.filter(({ blur }) => blur).length;
  const panes = lead.panes.map(({ to }, index): Pane => {
    const place = index - grounds(lead);
    const owner = Math.max(
      0,
      views.findIndex((view) => view.panes?.includes(place)),
    );
    const picture = pictures[owner]!;
    const { concealed } = picture;
    return { ...picture.panes[place + grounds(picture)]!, to, feed: { ...views[owner]!.feed!, concealed } };
  });
  return { ...lead, panes, concealed: [] };
}
