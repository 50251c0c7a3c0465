/** Well within a file name's 255 bytes, at four bytes a character. */
const LONGEST = 60;
/** Windows' devices, and the results that lie beside the recordings' folders. */
const RESERVED = /^(?:(?:con|prn|aux|nul|com\d|lpt\d)(?:\..*)?|(?:index|plan)(?:\.\d+)?\.(?:json|csv))$/i;

/** A folder's name from a stranger's title: only letters, digits and hyphens are kept. */
export function folderNameOfTitle(title: string): string {
  const words =
    title
      .slice(0, 1000)
      .normalize()
      .replace(/['’]/g, '')
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  return folderNameOfFile([...words.join('-').toLowerCase()].slice(0, LONGEST).join('').replace(/-$/, ''));
}

/** A folder's name from a file's, which is kept as it is unless no folder can have it. */
export function folderNameOfFile(stem: string): string {
  const name = stem.replace(/^\.+|[. ]+$/g, '') || 'recording';
  return RESERVED.test(name) ? `recording-${name}` : name;
}
