export function countBits(mask: number): number {
  const pairs = mask - ((mask >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function lowestBit(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

/** `length` set bits in a row, from bit `first` on. */
export function runOfBits(first: number, length: number): number {
  return (-1 >>> (32 - length)) << first;
}

/** From the first set bit to the last, both included; 0 for an empty mask. */
export function spanOfBits(mask: number): number {
  return mask === 0 ? 0 : 32 - Math.clz32(mask) - lowestBit(mask);
}

/** The set bits that come after `limit` others in a row. */
export function runsBeyond(mask: number, limit: number): number {
  let beyond = mask;
  for (let step = 0; step < limit && beyond !== 0; step++) beyond &= beyond << 1;
  return countBits(beyond);
}
