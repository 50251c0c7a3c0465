/** What the canvases in a box show, which markup does not tell. */
export function canvasPixels(box: HTMLElement): string {
  try {
    return [...box.querySelectorAll('canvas')].map((canvas) => canvas.toDataURL()).join();
  } catch {
    // A canvas that holds a picture from another origin cannot be read.
    return '';
  }
}
