import { readFiles } from '@/server/formats/read-files';

/** Reads `{ name: content }` as files, in order. */
export function read(files) {
  return readFiles(
    Object.entries(files).map(([name, content]) => ({ name, bytes: Buffer.from(content) })),
  );
}
