/** What React's `useId` returns, and object URLs: both differ from one mount to the next. */
const MOUNT_SPECIFIC = /[_:«]r_?[0-9a-z]+[_:»]|blob:[^"')]+/g;
const ATTRIBUTES = /(?: [\w:-]+="[^"]*")+/g;
const ATTRIBUTE = / ([\w:-]+)="([^"]*)"/g;

/** An update appends the attributes and styles that it adds, and leaves `style=""`, where a fresh mount would not. */
const inOrder = (markup: string): string =>
  markup.replace(MOUNT_SPECIFIC, '').replace(ATTRIBUTES, (attributes) =>
    [...attributes.matchAll(ATTRIBUTE)]
      .flatMap(([whole, name, value]) => (name === 'style' ? value!.split(/; ?/).filter(Boolean) : whole))
      .sort()
      .join(),
  );

/** Libraries such as Lottie count their ids up through a page, so each is named by its place instead. */
function withPlainIds(markup: string): string {
  const ids = new Map([...markup.matchAll(/ id="([^"]+)"/g)].map(([, id], index) => [id!, index]));
  return markup.replace(/(?<= id="|#)[\w-]+/g, (id) => String(ids.get(id) ?? id));
}

/** Whether two renders of a layer drew the same, however each was arrived at. */
export const sameMarkup = (first: string, second: string): boolean =>
  inOrder(withPlainIds(first)) === inOrder(withPlainIds(second));
