import type { Locale } from '@/domain/locale';
import { speaker } from '@/messages';
import { type Contents, type InputFile, readFiles } from './read-files';

/** A whole term in one file. What it leaves unnamed is named in the reader's language. */
export function readTermFile({ file, locale }: { file: InputFile; locale: Locale }): Contents {
  return readFiles([file], speaker(locale));
}
