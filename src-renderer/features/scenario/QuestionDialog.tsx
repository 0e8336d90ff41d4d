import { useState, type ReactNode } from 'react';
import { IGNORED, ORDER_COLUMNS, QUOTE_COLUMNS, type ListPreview } from '../../../shared/protocol/columns.ts';
import { capitalised } from '../../../shared/wording/voice.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { Select } from '../../components/fields.tsx';
import { Segmented } from '../../components/Segmented.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import { answer } from '../../services/scenario/open-files.ts';
import { change, selectEditor, type Question } from '../../services/scenario/state.ts';
import { useText } from './strings.ts';

const giveUp = (): void => change({ question: null });

function Actions({ onImport }: { readonly onImport: () => void }): ReactNode {
  const t = useText();
  const words = useWords();
  return (
    <>
      <Button onClick={giveUp}>{words('cancel')}</Button>
      <Button variant="primary" onClick={onImport}>
        {t('import')}
      </Button>
    </>
  );
}

interface ColumnsProps {
  readonly question: Question;
  readonly list: ListPreview;
  readonly onList: (index: number) => void;
}

function ColumnsDialog({ question, list, onList }: ColumnsProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const { headers, rows, problem } = list;
  const [kind, setKind] = useState(list.kind);
  const [chosen, setChosen] = useState(list.meanings.map((meaning) => meaning ?? ''));
  const columns: Readonly<Record<string, string>> = kind === 'order-list' ? ORDER_COLUMNS : QUOTE_COLUMNS;
  const options = [
    { value: '', label: t('unknownColumn') },
    { value: IGNORED, label: t('ignoredColumn') },
    ...Object.entries(columns).map(([value, fr]) => ({ value, label: language === 'fr' ? fr : value })),
  ];
  const meanings = chosen.map((meaning) => (meaning === IGNORED || meaning in columns ? meaning : ''));
  const save = (): void => {
    // By place, since a header can be empty or stand twice.
    const pairs = meanings.flatMap((meaning, at): [string, string][] => (meaning ? [[`#${at + 1}`, meaning]] : []));
    answer(question, { mapping: { headers: [...headers], meanings: pairs } });
  };
  const kinds = [
    { value: 'order-list', label: t('orders') },
    { value: 'quote-list', label: t('quotes') },
  ] as const;
  const lists = question.lists.map(({ name }, value) => ({ value, label: name }));
  return (
    <Dialog title={t('columnsTitle')} width={820} onClose={giveUp} actions={<Actions onImport={save} />}>
      <div className="scenario-columns">
        {lists.length > 1 ? (
          <Select label={t('list')} value={question.lists.indexOf(list)} options={lists} onChange={onList} />
        ) : (
          <strong>{list.name}</strong>
        )}
        {problem && (
          <p role="alert" className="warn">
            {capitalised(problem[language])}.
          </p>
        )}
        <Segmented label={t('listKind')} value={kind} options={kinds} onChange={setKind} />
        <div className="scroll">
          <table>
            <thead className="muted">
              <tr>
                <th scope="col">{t('header')}</th>
                <th scope="col">{t('meaning')}</th>
                <th scope="col" colSpan={Math.max(1, rows.length)}>
                  {t('firstRows')}
                </th>
              </tr>
            </thead>
            <tbody>
              {headers.map((header, at) => (
                <tr key={at}>
                  <th scope="row" title={header}>
                    {header || `#${at + 1}`}
                  </th>
                  <td>
                    <Select
                      bare
                      label={t('meaningOf', { header: header || `#${at + 1}` })}
                      value={meanings[at] ?? ''}
                      options={options}
                      onChange={(meaning) => setChosen(chosen.with(at, meaning))}
                    />
                  </td>
                  {rows.map((cells, index) => (
                    <td key={index}>{cells[at]}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <p className="muted">{t('columnsHint')}</p>
      </div>
    </Dialog>
  );
}

function Columns({ question }: { readonly question: Question }): ReactNode {
  const { lists } = question;
  const [index, setIndex] = useState(
    Math.max(
      0,
      lists.findIndex(({ problem }) => problem),
    ),
  );
  const list = lists[index];
  return list && <ColumnsDialog key={index} question={question} list={list} onList={setIndex} />;
}

function DayDialog({ question }: { readonly question: Question }): ReactNode {
  const t = useText();
  const days = [...new Set(question.lists.flatMap((list) => list.days))];
  const [date, setDate] = useState(days[0] ?? '');
  const options = days.map((day) => ({ value: day, label: day }));
  return (
    <Dialog title={t('dayTitle')} onClose={giveUp} actions={<Actions onImport={() => answer(question, { date })} />}>
      <Select label={t('day')} hint={t('dayHint')} value={date} options={options} onChange={setDate} />
    </Dialog>
  );
}

/** Asks what an import cannot tell by itself. */
export function QuestionDialog(): ReactNode {
  const question = useAppSelector((state) => selectEditor(state).question);
  if (!question) return null;
  return question.about === 'day' ? <DayDialog question={question} /> : <Columns question={question} />;
}
