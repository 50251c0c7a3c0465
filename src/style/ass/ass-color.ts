/** `&HAABBGGRR`, in which alpha counts down, or SSA's decimal, as CSS. */
export function assColor(written: string | undefined): string | undefined {
  const [, hex, decimal] = /^\s*(?:&?H([\da-f]{1,8})|(-?\d{1,10}))&?\s*$/i.exec(written ?? '') ?? [];
  if (!hex && !decimal) return undefined;
  const value = hex ? parseInt(hex, 16) : Number(decimal);
  const [red, green, blue, clear] = [0, 8, 16, 24].map((shift) => (value >>> shift) & 255);
  const channels = clear ? [red!, green!, blue!, 255 - clear] : [red!, green!, blue!];
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
