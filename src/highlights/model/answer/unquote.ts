/** A cell or a labelled value without the emphasis and the quotation marks around the whole of it. */
export const unquote = (text: string): string =>
  text
    .trim()
    .replace(/^(\*{1,3}|_{1,2}|`)(.+)\1$/s, '$2')
    .replace(/^["“„«]([^"“”]*)["”“»]$|^['‘](.*)['’]$/s, '$1$2')
    .trim();
