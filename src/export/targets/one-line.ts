/** Text that cannot start a new line, cell or statement of a line-based format. */
export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
