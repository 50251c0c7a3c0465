const BLURS = [1.5, 3, 6, 12, 22]
  .map(
    (radius) =>
      `<filter id="blur${radius}" x="-60%" y="-60%" width="220%" height="220%" color-interpolation-filters="sRGB"><feGaussianBlur stdDeviation="${radius}"/></filter>`,
  )
  .join('');

export type Box = { left: number; top: number; width: number; height: number };

/** A document showing `box`, in which `url(#blur6)` and its like soften a shape. */
export const svg = ({ left, top, width, height }: Box, content: string): Buffer =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}">${BLURS}${content}</svg>`,
  );
