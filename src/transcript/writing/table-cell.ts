/** What a spreadsheet would run, with any apostrophes that already keep it as text. */
export const FORMULA = /^'*[=+\-@]/;

/** A cell of CSV or TSV that a spreadsheet shows as the text it is. */
export function tableCell(text: string, delimiter: string): string {
  const safe = FORMULA.test(text) ? `'${text}` : text;
  const isPlain = !safe.includes(delimiter) && !/["\n;|]/.test(safe);
  return isPlain ? safe : `"${safe.replaceAll('"', '""')}"`;
}
