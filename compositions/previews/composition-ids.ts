/** Returns a function that turns names into ids that Remotion accepts, none of them twice. */
export function compositionIds(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    const unaccented = name.normalize('NFKD').replace(/\p{M}/gu, '');
    const stem = unaccented.replace(/[^a-z\d\u4e00-\u9fff]+/gi, '-').replace(/^-|-$/g, '') || 'untitled';
    let id = stem;
    for (let number = 2; taken.has(id); number++) id = `${stem}-${number}`;
    taken.add(id);
    return id;
  };
}
