import type { GetRowIdParams, RowSelectionOptions } from 'ag-grid-community';
import { useMemo, useState, type ReactNode } from 'react';
import type { FixEntry } from '../../../shared/protocol/fix.ts';
import { Checkbox, TextField } from '../../components/fields.tsx';
import { Grid, type Column } from '../../components/Grid.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { isHeartbeat, isError, fieldText, summaryOf, textOf } from './entries.ts';
import { useText } from './strings.ts';

const SELECTION: RowSelectionOptions<FixEntry> = { mode: 'singleRow', checkboxes: false, enableClickSelection: true };
const ROW_CLASSES = { 'fix-error': ({ data }: { data?: FixEntry }) => data !== undefined && isError(data) };
const rowId = ({ data }: GetRowIdParams<FixEntry>): string => String(data.id);

interface MessagesProps {
  readonly entries: readonly FixEntry[];
  readonly onChoose: (entry: FixEntry) => void;
}

export function Messages({ entries, onChoose }: MessagesProps): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const [search, setSearch] = useState('');
  const [heartbeats, setHeartbeats] = useState(false);

  const rows = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    const found = (entry: FixEntry): boolean =>
      [entry.party, fieldText(entry, 'MsgType'), summaryOf(entry, language), textOf(entry)]
        .join(' ')
        .toLowerCase()
        .includes(wanted);
    return entries.filter((entry) => (heartbeats || !isHeartbeat(entry)) && (wanted === '' || found(entry)));
  }, [entries, search, heartbeats, language]);

  const columns = useMemo(() => {
    const column = (headerName: string, width: number, value: (entry: FixEntry) => string): Column<FixEntry> => ({
      headerName,
      width,
      sortable: false,
      cellDataType: false,
      valueGetter: ({ data }) => (data ? value(data) : ''),
    });
    return [
      column(t('time'), 106, ({ time }) => format.time(time)),
      column(t('session'), 96, ({ party }) => party),
      column(t('way'), 44, ({ direction }) => (direction ? t(direction) : '')),
      { ...column(t('seq'), 46, (entry) => fieldText(entry, 'MsgSeqNum')), type: 'rightAligned' },
      column(t('type'), 124, (entry) => fieldText(entry, 'MsgType')),
      {
        ...column(t('summary'), 0, (entry) => summaryOf(entry, language)),
        width: undefined,
        flex: 1,
        minWidth: 90,
        context: { csv: (entry: FixEntry) => entry.note?.[language] ?? textOf(entry) },
      },
    ];
  }, [t, format, language]);

  return (
    <Grid<FixEntry>
      label={t('messages')}
      exportName="fix-messages"
      emptyText={t('noMessages')}
      toolbar={
        <>
          <TextField
            bare
            type="search"
            label={t('search')}
            placeholder={t('search')}
            value={search}
            onChange={setSearch}
          />
          <Checkbox label={t('heartbeats')} checked={heartbeats} onChange={setHeartbeats} />
        </>
      }
      rowData={rows}
      columnDefs={columns}
      getRowId={rowId}
      rowClassRules={ROW_CLASSES}
      rowSelection={SELECTION}
      onCellFocused={({ api, rowIndex }) => {
        const row = rowIndex === null ? undefined : api.getDisplayedRowAtIndex(rowIndex);
        row?.setSelected(true);
        if (row?.data) onChoose(row.data);
      }}
    />
  );
}
