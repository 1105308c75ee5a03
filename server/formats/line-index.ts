/** Finds the line, from 1, of a position in a text. */
export function lineFinder(text: string): (position: number) => number {
  const lineStarts = [0];
  for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1))
    lineStarts.push(end + 1);
  return (position) => {
    let [low, high] = [0, lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (lineStarts[middle] <= position) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}
