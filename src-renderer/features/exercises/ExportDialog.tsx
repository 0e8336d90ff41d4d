import { useState, type ReactNode } from 'react';
import { z } from 'zod';
import { exportAttempts, type ListedExercise } from '../../../shared/protocol/exercises.ts';
import { ask } from '../../app/connection.ts';
import { attempt } from '../../app/notices.ts';
import { definePreference } from '../../app/preferences.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { downloadText } from '../../components/download.ts';
import { Select, TextField } from '../../components/fields.tsx';
import { useProse } from '../../locales/prose.ts';
import { useText } from './strings.ts';

const traineeName = definePreference('exercises.trainee', z.string(), '');

interface ExportDialogProps {
  readonly exercises: readonly ListedExercise[];
  readonly onClose: () => void;
}

export function ExportDialog({ exercises, onClose }: ExportDialogProps): ReactNode {
  const t = useText();
  const prose = useProse();
  const [trainee, setTrainee] = useState(() => traineeName.get());
  const [id, setId] = useState('');
  const tried = exercises.filter(({ attempts }) => attempts.length > 0);
  const named = trainee.trim() !== '';

  async function save(): Promise<void> {
    const { fileName, text } = await ask(exportAttempts, { trainee, ...(id && { id }) });
    traineeName.set(trainee);
    downloadText(fileName, text, 'application/octet-stream');
    onClose();
  }

  return (
    <Dialog
      title={t('exportTitle')}
      onClose={onClose}
      actions={
        <Button variant="primary" disabled={!named} onClick={() => attempt(save())}>
          {t('save')}
        </Button>
      }
    >
      <div className="exercise-dialog">
        <p>{t('exportText')}</p>
        <TextField
          data-autofocus
          label={t('trainee')}
          maxLength={100}
          value={trainee}
          onChange={setTrainee}
          onKeyDown={({ key }) => key === 'Enter' && named && attempt(save())}
        />
        <Select
          label={t('exercises')}
          value={id}
          options={[
            { value: '', label: t('all') },
            ...tried.map((each) => ({ value: each.id, label: prose(each.title) })),
          ]}
          onChange={setId}
        />
      </div>
    </Dialog>
  );
}
