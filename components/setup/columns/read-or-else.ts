import { isRefusal } from '@/domain/refusal';

/** A picker opens on what the cell says, or on nothing if that cannot be read. */
export function readOrElse<Value>(read: () => Value, otherwise: Value): Value {
  try {
    return read();
  } catch (error) {
    if (isRefusal(error)) return otherwise;
    throw error;
  }
}
