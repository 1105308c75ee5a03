interface Group {
  [key: string]: string | Group;
}

type Merged<Areas> = Areas extends [infer First, ...infer Rest] ? First & Merged<Rest> : unknown;

function mergeInto(whole: Group, part: Group): Group {
  for (const [key, value] of Object.entries(part)) {
    const earlier = Object.hasOwn(whole, key) ? whole[key] : undefined;
    if (earlier === undefined) whole[key] = value;
    else if (typeof earlier === 'object' && typeof value === 'object')
      whole[key] = mergeInto({ ...earlier }, value);
    else throw new Error(`Two files of messages both define "${key}"`);
  }
  return whole;
}

/** Each area of the app has a file, and may add to a shared group such as `audit` or `refusals`. */
export function mergeAreas<Areas extends Group[]>(areas: [...Areas]): Merged<Areas> {
  return areas.reduce(mergeInto, {}) as Merged<Areas>;
}
