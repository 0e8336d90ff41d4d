import type { ReactNode } from 'react';
import { useAppSelector } from '../../app/store.ts';
import { InActiveWindow } from '../../components/active-window.tsx';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { TextField } from '../../components/fields.tsx';
import { Segmented } from '../../components/Segmented.tsx';
import { HELP_PAGES, openHelp, selectHelp, showHelp } from '../../services/help/state.ts';
import './help.css';
import { Glossary, Rules } from './pages.tsx';
import { useText } from './strings.ts';
import { VenuePicture } from './VenuePicture.tsx';

export function HelpButton(): ReactNode {
  const t = useText();
  return <Button variant="quiet" icon="help" label={t('title')} data-testid="help" onClick={() => openHelp()} />;
}

export function Help(): ReactNode {
  const t = useText();
  const help = useAppSelector(selectHelp);
  if (!help) return null;
  const { page, search, rule } = help;
  return (
    <InActiveWindow>
      <Dialog title={t('title')} width={860} onClose={() => showHelp(null)}>
        <div className="help-tools">
          <Segmented
            label={t('page')}
            value={page}
            options={HELP_PAGES.map((value) => ({ value, label: t(`page.${value}`) }))}
            onChange={(chosen) => showHelp({ page: chosen, search, rule: null })}
          />
          {page !== 'venues' && (
            <TextField
              bare
              data-autofocus
              label={t('search')}
              placeholder={t('search')}
              value={search}
              onChange={(text) => showHelp({ page, search: text, rule: null })}
            />
          )}
        </div>
        <div key={`${page} ${search}`} className="help-page" role="region" aria-label={t(`page.${page}`)} tabIndex={0}>
          {page === 'glossary' && <Glossary search={search} />}
          {page === 'rules' && <Rules search={search} shown={rule} />}
          {page === 'venues' && <VenuePicture />}
        </div>
      </Dialog>
    </InActiveWindow>
  );
}
