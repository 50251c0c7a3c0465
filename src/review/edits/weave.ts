/** The first list, with each id that only the second has put after the one that it follows there. */
export function weave(first: string[], second: string[]): string[] {
  const woven = [...first];
  second.forEach((id, index) => {
    if (!woven.includes(id)) woven.splice(woven.indexOf(second[index - 1]!) + 1, 0, id);
  });
  return woven;
}
