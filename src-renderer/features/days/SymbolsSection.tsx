import { useRef, useState, type ReactNode } from 'react';
import { boardLotFor } from '../../../shared/market/lots.ts';
import type { SymbolSpec } from '../../../shared/market/setup.ts';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import { readSymbolList } from '../../../shared/protocol/files.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { Button } from '../../components/Button.tsx';
import { FileInput } from '../../components/FileInput.tsx';
import { PriceText } from '../../components/marks.tsx';
import { Segmented } from '../../components/Segmented.tsx';
import { NO_FIGURE, useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import { sentFile } from '../../services/files/sent-files.ts';
import type { SectionProps } from './sections.tsx';
import { useText } from './strings.ts';

function SymbolTable({ symbols }: { readonly symbols: readonly SymbolSpec[] }): ReactNode {
  const t = useText();
  const words = useWords();
  const format = useFormat();
  return (
    <table className="table">
      <thead>
        <tr>
          <th>{words('symbol')}</th>
          <th className="number">{t('close')}</th>
          <th className="number">{t('lot')}</th>
          <th>{t('listing')}</th>
          <th>{t('dealer')}</th>
          <th>{t('issuer')}</th>
        </tr>
      </thead>
      <tbody>
        {symbols.map(({ name, close, listing, dealer, issuer }) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td className="number">
              <PriceText price={close} places={3} />
            </td>
            <td className="number">{format.quantity(boardLotFor(close))}</td>
            <td>{VENUE_INFO[listing].name}</td>
            <td>{dealer === null ? NO_FIGURE : format.broker(dealer)}</td>
            <td className="muted">{issuer}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function FileChoice({ draft: { file }, change, problemIn }: SectionProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const picker = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState<Bilingual | null>(null);

  async function read(chosen: File): Promise<void> {
    try {
      change({ file: { fileName: chosen.name, ...(await ask(readSymbolList, await sentFile(chosen))) } });
      setRefusal(null);
    } catch (error) {
      change({ file: null });
      setRefusal(failureIn(error).text);
    }
  }

  const problem = refusal?.[language] ?? problemIn('file');
  return (
    <>
      <div className="days-source">
        <FileInput
          ref={picker}
          accept=".csv,.tsv,.txt,.xlsx,.zip,.gz"
          aria-label={t('file')}
          onPick={(chosen) => void read(chosen)}
        />
        <Button onClick={() => picker.current?.click()}>{t('chooseFile')}</Button>
        {file ? <b>{file.fileName}</b> : <span className="muted">{t('fileHint')}</span>}
      </div>
      {problem && (
        <p role="alert" className="days-problem error">
          {problem}
        </p>
      )}
      {file?.notes.map(({ line, text }, index) => (
        <p key={index} className="warn">
          {t('line', { line, text: text[language] })}
        </p>
      ))}
      {file && <SymbolTable symbols={file.symbols} />}
    </>
  );
}

export function SymbolsSection(props: SectionProps): ReactNode {
  const t = useText();
  const { source, current } = props.draft;
  const sources = (['current', 'builtIn', 'file'] as const).filter((each) => each !== 'current' || current.length > 0);
  return (
    <>
      <Segmented
        label={t('symbolSource')}
        value={source}
        options={sources.map((value) => ({ value, label: t(`source.${value}`) }))}
        onChange={(chosen) => props.change({ source: chosen })}
      />
      {source === 'current' && <SymbolTable symbols={current} />}
      {source === 'builtIn' && <p className="muted">{t('builtInHint')}</p>}
      {source === 'file' && <FileChoice {...props} />}
    </>
  );
}
