import { useGridCellEditor, type CustomCellEditorProps } from 'ag-grid-react';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { InputError } from '../../../shared/wording/input-error.ts';
import { readPrice, readQuantity } from '../../locales/numbers.ts';
import { amendOrder } from '../../services/entry/send.ts';
import { report } from '../../services/entry/state.ts';
import type { OrderRow } from './rows.ts';

type EditorProps = CustomCellEditorProps<OrderRow> & { readonly text: string };

/** Only Enter amends: leaving the cell any other way sends nothing. The row changes when the market says so. */
export function AmendEditor({ data, column, colDef, eventKey, text, stopEditing }: EditorProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const begun = eventKey?.length === 1 ? eventKey : null;
  const [typed, setTyped] = useState(begun ?? text);
  const [unreadable, setUnreadable] = useState(false);
  useGridCellEditor({ isCancelAfterEnd: () => true });
  useEffect(() => {
    input.current?.focus();
    if (begun === null) input.current?.select();
  }, [begun]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.repeat) return;
    try {
      if (typed !== text) {
        const term = column.getColId();
        void amendOrder(data.order.request.id, { [term]: (term === 'quantity' ? readQuantity : readPrice)(typed) });
      }
      stopEditing(true);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setUnreadable(true);
      report({ state: 'failed', text: error.text });
    }
  }

  return (
    <input
      ref={input}
      className="input order-editor"
      aria-label={colDef.headerName}
      aria-invalid={unreadable}
      value={typed}
      onChange={(event) => setTyped(event.target.value)}
      onKeyDown={onKeyDown}
    />
  );
}
