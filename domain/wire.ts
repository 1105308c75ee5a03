import superjson, { type SuperJSONResult } from 'superjson';

function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

function isPlainJson(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isPlainJson);
  if (isRecord(value)) return Object.values(value).every(isPlainJson);
  return (
    value === null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value)
  );
}

/** superjson's format. It is slow over megabytes, so the fields that JSON can carry go round it. */
export const wire = {
  serialize(value: unknown): SuperJSONResult {
    if (!isRecord(value)) return superjson.serialize(value);
    const rich = Object.entries(value).filter(([, field]) => !isPlainJson(field));
    const { json, meta } = superjson.serialize(Object.fromEntries(rich));
    return { json: { ...value, ...(json as object) } as SuperJSONResult['json'], meta };
  },
  deserialize: (payload: SuperJSONResult): unknown =>
    superjson.deserialize(payload, { inPlace: true }),
};
