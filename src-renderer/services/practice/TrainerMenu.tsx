import { useRef, useState, type ReactNode } from 'react';
import type { addLesson, reloadLessons } from '../../../shared/protocol/lessons.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { attempt, notify } from '../../app/notices.ts';
import { Dialog } from '../../components/Dialog.tsx';
import { FileInput } from '../../components/FileInput.tsx';
import { Menu, MenuItem } from '../../components/Menu.tsx';
import { useLanguage, type Translate } from '../../locales/strings.ts';
import { sentFile } from '../files/sent-files.ts';

interface TrainerMenuProps {
  readonly t: Translate<'more' | 'add' | 'reload' | 'folder' | 'added' | 'notAdded'>;
  readonly folder: string;
  readonly extension: string;
  readonly add: typeof addLesson;
  readonly reload: typeof reloadLessons;
  /** More items for the menu. */
  readonly children?: ReactNode;
}

/** Adds a trainer's own lessons or exercises, from a file or from their folder. */
export function TrainerMenu({ t, folder, extension, add, reload, children }: TrainerMenuProps): ReactNode {
  const language = useLanguage();
  const picker = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState<Bilingual | null>(null);

  async function addFile(file: File): Promise<void> {
    try {
      const { title } = await ask(add, await sentFile(file));
      notify(t('added', { title: title[language] }));
    } catch (error) {
      setRefusal(failureIn(error).text);
    }
  }

  return (
    <>
      <Menu face={t('more')}>
        <MenuItem onClick={() => picker.current?.click()}>{t('add')}</MenuItem>
        <MenuItem onClick={() => attempt(ask(reload, {}))}>{t('reload')}</MenuItem>
        {children}
        <hr />
        <p className="caption lessons-folder">{t('folder', { folder })}</p>
      </Menu>
      <FileInput ref={picker} accept={extension} onPick={(file) => void addFile(file)} />
      {refusal && (
        <Dialog title={t('notAdded')} width={640} onClose={() => setRefusal(null)}>
          <p role="alert" className="lessons-problems">
            {refusal[language]}
          </p>
        </Dialog>
      )}
    </>
  );
}
