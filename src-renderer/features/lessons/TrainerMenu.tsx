import { useRef, useState, type ReactNode } from 'react';
import { addLesson, clearProgress, reloadLessons } from '../../../shared/protocol/lessons.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { attempt, notify } from '../../app/notices.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { Menu, MenuItem } from '../../components/Menu.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import { sentFile } from '../../services/files/sent-files.ts';
import { useText } from './strings.ts';

export function TrainerMenu({ folder }: { readonly folder: string }): ReactNode {
  const t = useText();
  const words = useWords();
  const language = useLanguage();
  const picker = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState<Bilingual | null>(null);
  const [clearing, setClearing] = useState(false);

  async function add(file: File): Promise<void> {
    try {
      const { title } = await ask(addLesson, await sentFile(file));
      notify(t('added', { title: title[language] }));
    } catch (error) {
      setRefusal(failureIn(error).text);
    }
  }

  function clear(): void {
    setClearing(false);
    attempt(ask(clearProgress, {}));
  }

  return (
    <>
      <Menu face={t('more')}>
        <MenuItem onClick={() => picker.current?.click()}>{t('add')}</MenuItem>
        <MenuItem onClick={() => attempt(ask(reloadLessons, {}))}>{t('reload')}</MenuItem>
        <MenuItem onClick={() => setClearing(true)}>{t('clear')}</MenuItem>
        <hr />
        <p className="caption lessons-folder">{t('folder', { folder })}</p>
      </Menu>
      <input
        ref={picker}
        hidden
        type="file"
        accept=".scenario"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void add(file).then(() => (target.value = ''));
        }}
      />
      {refusal && (
        <Dialog title={t('notAdded')} width={640} onClose={() => setRefusal(null)}>
          <p role="alert" className="lessons-problems">
            {refusal[language]}
          </p>
        </Dialog>
      )}
      {clearing && (
        <Dialog
          title={t('clearTitle')}
          onClose={() => setClearing(false)}
          actions={
            <>
              <Button data-autofocus onClick={() => setClearing(false)}>
                {words('cancel')}
              </Button>
              <Button variant="danger" onClick={clear}>
                {t('clearNow')}
              </Button>
            </>
          }
        >
          <p>{t('clearText')}</p>
        </Dialog>
      )}
    </>
  );
}
