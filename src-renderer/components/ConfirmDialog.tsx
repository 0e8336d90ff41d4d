import type { ReactNode } from 'react';
import { useWords } from '../locales/words.ts';
import { Button, type ButtonProps } from './Button.tsx';
import { Dialog } from './Dialog.tsx';

interface ConfirmDialogProps {
  readonly title: string;
  readonly text: string;
  /** The words on the button that goes ahead. */
  readonly action: string;
  readonly variant?: ButtonProps['variant'];
  readonly onConfirm: () => void;
  /** Called whatever the answer. */
  readonly onClose: () => void;
}

/** Asks before something that cannot be undone. The focus starts on Cancel. */
export function ConfirmDialog(props: ConfirmDialogProps): ReactNode {
  const { title, text, action, variant = 'danger', onConfirm, onClose } = props;
  const words = useWords();
  function confirm(): void {
    onClose();
    onConfirm();
  }
  const actions = (
    <>
      <Button data-autofocus onClick={onClose}>
        {words('cancel')}
      </Button>
      <Button variant={variant} onClick={confirm}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} actions={actions}>
      <p>{text}</p>
    </Dialog>
  );
}
