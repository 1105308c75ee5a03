/** Lines are counted up to each block of this many characters: a file may be nothing but line ends. */
const BLOCK = 256;

/** Finds the line, from 1, of a position in a text. */
export function lineFinder(text: string): (position: number) => number {
  const endsBetween = (from: number, to: number): number => {
    let count = 0;
    for (let at = from; at < to; at++) if (text[at] === '\n') count++;
    return count;
  };
  const lines = [1];
  return (position) => {
    const end = Math.max(0, Math.min(position, text.length));
    const block = Math.floor(end / BLOCK);
    for (let next = lines.length; next <= block; next++)
      lines.push(lines[next - 1] + endsBetween((next - 1) * BLOCK, next * BLOCK));
    return lines[block] + endsBetween(block * BLOCK, end);
  };
}
