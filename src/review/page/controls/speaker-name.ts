/** A label such as "A" or "2" is no name by itself. */
export const speakerName = (label: string): string => (/^\w\d?$/.test(label) ? `Speaker ${label}` : label);
