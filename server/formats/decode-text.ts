import iconv from 'iconv-lite';
import { LIMITS } from '@/domain/limits';
import { badInput } from '@/domain/refusal';

const DECLARED_ENCODING = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)["']/;

/** UTF-16 and UTF-32 show in their first bytes: a byte-order mark, or the zeros of an ASCII start. */
function wideEncodingOf(bytes: Buffer): string | undefined {
  const opening = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff)/.test(opening)) return 'utf-32';
  if (/^(fffe|(?!00)..00(?!00)..00)/.test(opening)) return 'utf-16le';
  if (/^(feff|00(?!00)..00(?!00)..)/.test(opening)) return 'utf-16be';
  return undefined;
}

/** Mostly UTF-8 with a stray byte: read as a code page, every accent in it would be garbled. */
function requireOneEncoding(bytes: Buffer): void {
  const text = bytes.toString('utf8');
  let balance = 0;
  for (const character of text) if (character > '\x7f') balance += character === '\ufffd' ? -1 : 1;
  if (balance <= 0) return;
  const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
  throw badInput('place.line', { line, cause: { key: 'files.mixedEncodings' } });
}

function decodeNarrow(bytes: Buffer): string {
  try {
    // As a stream, so that a file cut in mid-character is still read as the UTF-8 that it is.
    const decoder = new TextDecoder('utf-8', { fatal: true });
    const text = decoder.decode(bytes, { stream: true });
    const lostBytes =
      bytes.length - Buffer.byteLength(text) - (bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0);
    if (lostBytes === 0 || /[^\0-\x7f]/.test(text)) return lostBytes === 0 ? text : `${text}\ufffd`;
  } catch {
    // Not UTF-8: a code page, below.
  }
  requireOneEncoding(bytes);
  const declared = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 200))?.[1] ?? '';
  // Editors that save "ANSI" leave the declaration saying UTF-8.
  const believable = iconv.encodingExists(declared) && !/^(utf|ucs|iso-8859-1$)/i.test(declared);
  return iconv.decode(bytes, believable ? declared : 'windows-1252');
}

/** Text from a file as people save it, with "\n" line ends, composed accents and no byte-order mark. */
export function decodeText(file: Uint8Array): string {
  if (file.length > LIMITS.fileBytes)
    throw badInput('files.tooLarge', { megabytes: LIMITS.fileBytes / 1e6 });
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const wide = wideEncodingOf(bytes);
  const text = wide ? iconv.decode(bytes, wide) : decodeNarrow(bytes);
  // Ctrl-Z is how some Windows programs end a text file.
  return text
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/\cZ$/, '')
    .normalize('NFC');
}
