import { useContext, useState, type ReactNode } from 'react';
import { MARKERS, NOT_SIMULATED, ROUTES, STM_MODES, type NotSimulated } from '../../../shared/market/orders.ts';
import { POST_VENUES, VENUE_INFO } from '../../../shared/market/venues.ts';
import { growPanel } from '../../app/dock/dock.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { Badge } from '../../components/marks.tsx';
import { reveal } from '../../components/reveal.ts';
import { selectVenues } from '../../services/day/day.ts';
import { editLimits } from '../../services/entry/state.ts';
import { SelectControl, FormContext, CheckboxControl, TextControl } from './controls.tsx';
import { protectionsOf, type Field } from '../../services/ticket/draft.ts';
import { useText } from './strings.ts';

const FOLDED: readonly Field[] = [
  'show',
  'opr',
  'post',
  'route',
  'target',
  'stopLoss',
  'stm',
  'special',
  'postOnly',
  'bypass',
  'anonymous',
  'attributed',
  'longLife',
  'mgf',
  'marker',
  'jitney',
];

const SPECIAL_NAMES: Readonly<Record<NotSimulated, string>> = {
  'inside-match': 'Inside Match',
  'pi-iceberg': 'PI Iceberg',
  roc: 'ROC',
  'special-terms': 'Special Terms',
};

/** In a short panel, the fields would open out of sight. */
function makeRoom(fields: HTMLElement | null): () => void {
  const form = fields?.closest('.ticket-form');
  const hidden = form ? form.scrollHeight - form.clientHeight : 0;
  // Both heights are rounded.
  const giveBack = growPanel('ticket', hidden > 0 ? hidden + 1 : 0);
  reveal(fields);
  return giveBack;
}

export function Protection(): ReactNode {
  const t = useText();
  const { draft } = useContext(FormContext);
  const taken = protectionsOf(draft);
  return (
    <SelectControl
      field="opr"
      label={t('opr')}
      value={taken.find((each) => each === draft.opr) ?? ''}
      options={[{ value: '', label: t('usual') }, ...taken.map((value) => ({ value, label: t(`opr.${value}`) }))]}
    />
  );
}

/** The rarer instructions. Folded away, they still count, so the button says how many are set. */
export function Instructions(): ReactNode {
  const t = useText();
  const { draft, fields } = useContext(FormContext);
  const venues = useAppSelector(selectVenues).filter((venue) => POST_VENUES.includes(venue));
  const [open, setOpen] = useState(false);
  const olbo = draft.type === 'olbo';
  const iceberg = draft.type === 'iceberg';
  const inView = olbo ? 'opr' : iceberg ? 'show' : null;
  const set = FOLDED.filter((field) => fields.has(field) && draft[field] && field !== inView).length;
  return (
    <>
      <div className="ticket-more">
        <Button variant="quiet" icon={open ? 'down' : 'right'} aria-expanded={open} onClick={() => setOpen(!open)}>
          {t('more')}
          {set > 0 && <Badge tone="accent">{set}</Badge>}
        </Button>
        <Button variant="quiet" onClick={() => editLimits(true)}>
          {t('limits')}…
        </Button>
      </div>
      {open && (
        <div className="ticket-fields ticket-instructions" ref={makeRoom}>
          {!iceberg && <TextControl field="show" label={t('show')} placeholder={t('all')} />}
          {!olbo && <Protection />}
          <SelectControl
            field="post"
            label={t('post')}
            options={[
              { value: '', label: t('usual') },
              ...venues.map((value) => ({ value, label: VENUE_INFO[value].name })),
            ]}
          />
          <SelectControl
            field="route"
            label={t('route')}
            options={[
              { value: '', label: t('usual') },
              ...ROUTES.map((value) => ({ value, label: t(`route.${value}`) })),
            ]}
          />
          <TextControl field="target" label={t('target')} placeholder={t('optional')} />
          <TextControl field="stopLoss" label={t('stopLoss')} placeholder={t('optional')} />
          <TextControl field="stm" label={t('stm')} placeholder={t('optional')} />
          <SelectControl
            field="stmMode"
            label={t('stmMode')}
            options={STM_MODES.map((value) => ({ value, label: t(`stmMode.${value}`) }))}
          />
          <SelectControl
            field="special"
            label={t('special')}
            options={[
              { value: '', label: t('none') },
              ...NOT_SIMULATED.map((value) => ({ value, label: SPECIAL_NAMES[value] })),
            ]}
          />
          <SelectControl
            field="marker"
            label={t('marker')}
            options={[
              { value: '', label: t('none') },
              ...MARKERS.map((value) => ({ value, label: t(`marker.${value}`) })),
            ]}
          />
          <TextControl field="jitney" label={t('jitney')} placeholder={t('optional')} />
          <CheckboxControl field="anonymous" label={t('anonymous')} />
          <CheckboxControl field="attributed" label={t('attributed')} />
          <div className="ticket-flags">
            <CheckboxControl field="postOnly" label={t('postOnly')} />
            <CheckboxControl field="bypass" label={t('bypass')} />
            <CheckboxControl field="longLife" label={t('longLife')} />
            <CheckboxControl field="mgf" label={t('mgf')} />
          </div>
        </div>
      )}
    </>
  );
}
