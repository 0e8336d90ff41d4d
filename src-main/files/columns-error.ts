import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { excerpt, LinesError } from '../../shared/wording/lines-error.ts';
import type { Header } from './header.ts';

/** A fault that another meaning for a column would mend. */
export class ColumnsError extends LinesError {
  /** Without the headers and the advice, for a dialog that shows both. */
  readonly brief: Bilingual;

  constructor({ line, cells }: Pick<Header<string>, 'line' | 'cells'>, mappable: boolean, en: string, fr: string) {
    const seen = excerpt(cells.filter(Boolean).join(', '), 600);
    const [how, comment] = mappable
      ? [
          ' Say what one means with --map "HEADER=COLUMN", or pass it over with --map "HEADER=ignore".',
          ' Indiquez le sens de l’un d’eux avec --map "EN-TÊTE=COLONNE", ou écartez-le avec --map "EN-TÊTE=ignore".',
        ]
      : ['', ''];
    super([
      {
        line,
        text: { en: `${en}. The headers are: ${seen}.${how}`, fr: `${fr}. Les en-têtes sont : ${seen}.${comment}` },
      },
    ]);
    this.brief = { en, fr };
  }
}
