import { useRef, useState, type ReactNode } from 'react';
import { useAppSelector } from '../../app/store.ts';
import { Button, type ButtonProps } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { TextField } from '../../components/fields.tsx';
import { FileInput } from '../../components/FileInput.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { askAboutColumns, importAgain, openPicked } from '../../services/scenario/open-files.ts';
import { selectEditor } from '../../services/scenario/state.ts';
import { useText } from './strings.ts';

export function PickButton(props: ButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button variant="quiet" onClick={() => input.current?.click()} {...props} />
      <FileInput ref={input} multiple onPick={(...files) => openPicked(files)} />
    </>
  );
}

function CloseForm({ applied }: { readonly applied: string }): ReactNode {
  const t = useText();
  const [closes, setCloses] = useState(applied);
  return (
    <form
      className="scenario-close"
      onSubmit={(event) => {
        event.preventDefault();
        importAgain({ closes });
      }}
    >
      <TextField
        bare
        label={t('close')}
        placeholder={t('close')}
        title={t('closeHint')}
        value={closes}
        onChange={setCloses}
      />
      {closes !== applied && <Button type="submit">{t('apply')}</Button>}
    </form>
  );
}

/** The files behind an imported scenario, and what was passed over in them. */
export function ImportBar(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const { orders, quotes, closes } = useAppSelector((state) => selectEditor(state).sources);
  const notes = useAppSelector((state) => selectEditor(state).notes);
  const [reading, setReading] = useState(false);
  if (!orders) return null;
  const noted = t('notes', { count: notes.length });
  return (
    <div className="toolbar scenario-import">
      <CloseForm key={`${orders.name} ${closes}`} applied={closes} />
      {quotes ? (
        <Button
          variant="quiet"
          icon="close"
          label={t('dropQuotes', { name: quotes.name })}
          onClick={() => importAgain({ quotes: null })}
        >
          <span className="scenario-name">{quotes.name}</span>
        </Button>
      ) : (
        <PickButton icon="plus">{t('addQuotes')}</PickButton>
      )}
      <Button variant="quiet" onClick={askAboutColumns}>
        {t('columns')}
      </Button>
      {notes.length > 0 && (
        <Button variant="quiet" className="warn" onClick={() => setReading(true)}>
          {noted}
        </Button>
      )}
      {reading && (
        <Dialog title={noted} width={720} onClose={() => setReading(false)}>
          <p className="scenario-lines" tabIndex={0}>
            {notes.map((note) => note[language]).join('\n')}
          </p>
        </Dialog>
      )}
    </div>
  );
}
