import type { ReactNode } from 'react';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { TextField } from './fields.tsx';
import { useWords } from '../locales/words.ts';

interface SettingsDialogProps {
  readonly title: string;
  readonly notes: readonly string[];
  /** Stops the saving. */
  readonly problem: string | undefined;
  readonly onReset: () => void;
  readonly onSave: () => void;
  readonly onClose: () => void;
  /** The table's head and body. */
  readonly children: ReactNode;
}

/** A table of numbers to edit. */
export function SettingsDialog({
  title,
  notes,
  problem,
  onReset,
  onSave,
  onClose,
  children,
}: SettingsDialogProps): ReactNode {
  const words = useWords();
  const actions = (
    <>
      <Button onClick={onReset}>{words('defaults')}</Button>
      <span className="spacer error settings-problem" role="alert">
        {problem}
      </span>
      <Button onClick={onClose}>{words('cancel')}</Button>
      <Button variant="primary" disabled={problem !== undefined} onClick={onSave}>
        {words('save')}
      </Button>
    </>
  );
  return (
    <Dialog title={title} width={700} actions={actions} onClose={onClose}>
      <table className="table settings-table">{children}</table>
      <p className="muted">{notes.join(' ')}</p>
    </Dialog>
  );
}

interface SettingCellProps {
  readonly label: string;
  readonly value: string;
  readonly wrong: boolean;
  readonly onChange: (value: string) => void;
}

export function SettingCell({ wrong, ...field }: SettingCellProps): ReactNode {
  return (
    <td>
      <TextField bare inputMode="decimal" maxLength={20} aria-invalid={wrong} {...field} />
    </td>
  );
}
