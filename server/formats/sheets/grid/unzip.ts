import { Unzip, UnzipInflate } from 'fflate';
import { LIMITS } from '@/domain/limits';
import { badInput, isRefusal } from '@/domain/refusal';

/** Small, since a byte can unpack to a thousand before the limit is looked at. */
const CHUNK_BYTES = 4096;

export function isZip(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, 4)).toString('hex') === '504b0304';
}

/** The wanted entries by path. It counts what comes out, and not what the archive says will. */
export function unzip(bytes: Uint8Array, isWanted: (path: string) => boolean): Map<string, Buffer> {
  const entries = new Map<string, Buffer>();
  let unpacked = 0;
  const archive = new Unzip((entry) => {
    if (!isWanted(entry.name)) return;
    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, isLast): void => {
      if (error) throw error;
      unpacked += chunk.length;
      if (unpacked > LIMITS.fileBytes)
        throw badInput('sheets.unpacksTooLarge', { megabytes: LIMITS.fileBytes / 1e6 });
      chunks.push(chunk);
      if (isLast) entries.set(entry.name, Buffer.concat(chunks));
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
      archive.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  } catch (error) {
    throw isRefusal(error) ? error : badInput('sheets.damagedWorkbook');
  }
  return entries;
}
