/** A file for the browser to save. */
export interface Download {
  name: string;
  base64: string;
}

export function download(name: string, content: string | Uint8Array): Download {
  // What Windows forbids in a file's name covers the other systems too.
  return {
    name: name.replace(/[<>:"/\\|?*\p{Cc}]+/gu, '-'),
    base64: Buffer.from(content).toString('base64'),
  };
}
