import type { ReactNode } from 'react';
import type { CsvCell } from '../../shared/reports/csv.ts';
import { useWords } from '../locales/words.ts';
import { Button } from './Button.tsx';
import { downloadCsv } from './download.ts';

interface ExportButtonProps {
  /** The file's name, without `.csv`. */
  readonly name: string;
  /** The header, then the rows. */
  readonly rows: () => Iterable<readonly CsvCell[]>;
}

export function ExportButton({ name, rows }: ExportButtonProps): ReactNode {
  const words = useWords();
  return (
    <Button
      variant="quiet"
      icon="download"
      className="export"
      label={words('exportCsv')}
      onClick={() => downloadCsv(name, rows())}
    />
  );
}
