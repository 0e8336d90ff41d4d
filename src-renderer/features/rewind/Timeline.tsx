import { useState, type ReactNode } from 'react';
import type { MarketEvent } from '../../../shared/market/events.ts';
import { rewindBranch } from '../../../shared/protocol/clock.ts';
import { sentenceFor } from '../../../shared/wording/sentence.ts';
import { ask } from '../../app/connection.ts';
import { selectClock, selectRewound, selectResumeMode } from '../../services/day/day.ts';
import { attempt, notify } from '../../app/notices.ts';
import { selectSymbol } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { classes } from '../../components/classes.ts';
import { Select } from '../../components/fields.tsx';
import { RuleChip } from '../../components/marks.tsx';
import { Menu } from '../../components/Menu.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { GoTo } from './GoTo.tsx';
import './rewind.css';
import { Scrubber, SPANS, type Span } from './Scrubber.tsx';
import { backToLive, selectTimeline, selectTimelineShown, showTimeline, step, type Scope } from './state.ts';
import { useText } from './strings.ts';

const SCOPES: readonly Scope[] = ['symbol', 'own', 'all'];

/** The event that heads a step's description: its trade, if it has one. */
const headline = (events: readonly MarketEvent[]): MarketEvent | undefined =>
  events.find(({ type }) => type === 'trade') ?? events[0];

function StepDescription(): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const clock = useAppSelector((state) => (selectRewound(state) ? selectClock(state) : null));
  const latest = useAppSelector(selectTimeline).step;
  if (!clock) return <p className="rewind-story muted">{t('liveHint')}</p>;
  const events = latest?.time === clock.time && latest.position === clock.rewound?.position ? latest.events : [];
  const first = headline(events);
  if (!first)
    return (
      <p className="rewind-story">{t('rewoundHint', { time: format.time(clock.time), end: format.time(clock.end) })}</p>
    );
  const sentences = events.map((event) => sentenceFor(event, null, language));
  return (
    <p className="rewind-story" title={sentences.join('\n')}>
      <b>{first.symbol}</b> <RuleChip rule={first.rule} /> {sentences.join(' ')}
    </p>
  );
}

function Controls(): ReactNode {
  const t = useText();
  const rewound = useAppSelector(selectRewound);
  const symbol = useAppSelector(selectSymbol);
  const [scope, setScope] = useState<Scope>('symbol');
  const [span, setSpan] = useState<Span>('session');
  const resumeMode = useAppSelector(selectResumeMode);
  const branch = (): void =>
    attempt(ask(rewindBranch, {}).then(() => resumeMode === 'branch' && notify(t('branched'))));
  return (
    <section className={classes('rewind', rewound && 'rewound')} aria-label={t('title')}>
      <strong role="status" className="rewind-state">
        {t(rewound ? 'rewound' : 'live')}
      </strong>
      <div className="rewind-controls">
        <Button icon="previous" label={t('back')} onClick={() => step('back', scope)} />
        <Button icon="next" label={t('forward')} disabled={!rewound} onClick={() => step('forward', scope)} />
        <Select
          bare
          label={t('scope')}
          value={scope}
          options={SCOPES.map((value) => ({ value, label: t(`scope.${value}`, { symbol }) }))}
          onChange={setScope}
        />
        <Menu face={t('goTo')}>
          <GoTo />
        </Menu>
        <Scrubber span={span} />
        <Select
          bare
          label={t('span')}
          value={span}
          options={SPANS.map((value) => ({ value, label: t(`span.${value}`) }))}
          onChange={setSpan}
        />
        <Button title={t(`hint.${resumeMode}`)} disabled={!rewound} onClick={branch}>
          {t(resumeMode === 'branch' ? 'branch' : 'goOn')}
        </Button>
        <Button variant="primary" disabled={!rewound} onClick={backToLive}>
          {t('leave')}
        </Button>
      </div>
      <StepDescription />
    </section>
  );
}

export function Timeline(): ReactNode {
  return useAppSelector(selectTimelineShown) && <Controls />;
}

export function TimelineToggle(): ReactNode {
  const t = useText();
  const shown = useAppSelector(selectTimelineShown);
  return (
    <Button
      variant="quiet"
      icon="rewind"
      className="rewind-toggle"
      label={t('title')}
      aria-pressed={shown}
      onClick={() => showTimeline(!shown)}
    />
  );
}
