/** Inter's advances, in ems, rounded up by kind of character; any other script counts as square. */
const ADVANCES: [RegExp, number][] = [
  [/[ijlíI.,:·' ]/, 0.3],
  [/[ftr1/()ª-]/, 0.44],
  [/[MWmw½]/, 0.97],
  [/[A-ZÀ-Ý]/, 0.73],
  [/[\d+]/, 0.66],
  [/[a-zß-ÿ]/, 0.61],
];

const known = new Map<string, number>();

/** About how wide a line is, in pixels. Measuring thousands in the page would be slow. */
export function widthOfText(text: string, fontPixels: number): number {
  let ems = 0;
  for (const character of text) {
    const advance =
      known.get(character) ?? ADVANCES.find(([kind]) => kind.test(character))?.[1] ?? 1;
    known.set(character, advance);
    ems += advance;
  }
  return ems * fontPixels;
}
