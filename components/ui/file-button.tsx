import { Upload } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components';
import { LIMITS } from '@/domain/limits';
import { Button } from './button';

export interface UploadedFile {
  name: string;
  base64: string;
}

/** Of a file too large, just enough is read for the server to refuse it by its size. */
export function readUpload(file: File): Promise<UploadedFile> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = (): void =>
      resolve({
        name: file.name,
        base64: typeof reader.result === 'string' ? (reader.result.split(',').at(1) ?? '') : '',
      });
    reader.readAsDataURL(file.slice(0, LIMITS.fileBytes + 1));
  });
}

interface Props extends ComponentProps<typeof Button> {
  allowsMultiple?: boolean;
  onFile: (...files: UploadedFile[]) => void;
}

export function FileButton({ allowsMultiple, onFile, ...button }: Props): ReactNode {
  return (
    <FileTrigger
      allowsMultiple={allowsMultiple}
      onSelect={(files) => {
        if (files?.length)
          void Promise.all([...files].map(readUpload)).then((read) => onFile(...read));
      }}
    >
      <Button icon={Upload} {...button} />
    </FileTrigger>
  );
}
