/**
 * An ffmpeg expression, quoted for a filter graph, that gives `values[index]`. `index` is an expression too.
 * It is a binary search over the runs of equal values, so each frame costs a few comparisons.
 */
export function lookupExpression(values: number[], index: string): string {
  const runs = values.flatMap((value, start) =>
    start > 0 && value === values[start - 1] ? [] : [{ start, value }],
  );
  const search = (low: number, high: number): string => {
    if (high - low === 1) return String(Math.round(runs[low]!.value * 1000) / 1000);
    const middle = (low + high) >>> 1;
    return `if(lt(ld(0),${runs[middle]!.start - 0.5}),${search(low, middle)},${search(middle, high)})`;
  };
  return runs.length === 1 ? search(0, 1) : `'st(0,${index});${search(0, runs.length)}'`;
}
