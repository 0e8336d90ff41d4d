import type { ComponentProps, ReactNode } from 'react';

interface FileInputProps extends ComponentProps<'input'> {
  readonly onPick: (first: File, ...others: File[]) => void;
}

/** A hidden file chooser, which a button opens through its `ref`. */
export function FileInput({ onPick, ...input }: FileInputProps): ReactNode {
  return (
    <input
      hidden
      type="file"
      onChange={({ target }) => {
        const [first, ...others] = target.files ?? [];
        if (first) onPick(first, ...others);
        // The same file, once mended, must count as a new choice.
        target.value = '';
      }}
      {...input}
    />
  );
}
