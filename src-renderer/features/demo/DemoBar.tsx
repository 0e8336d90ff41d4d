import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { Exact } from '../../../shared/accounts/money.ts';
import { isWorking } from '../../../shared/market/orders.ts';
import { parsePrice } from '../../../shared/market/price.ts';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import type { DemoState, TourOrder } from '../../../shared/protocol/demo.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { useFormat } from '../../locales/format.ts';
import { useProse } from '../../locales/prose.ts';
import { selectClock } from '../../services/day/day.ts';
import './demo.css';
import { endPractice } from '../../services/practice/practice.ts';
import { followOrder, openChapter, selectDemo, spotlight, controlDemo } from './state.ts';
import { useText } from './strings.ts';
import { Summary } from './Summary.tsx';
import { Menu, MenuItem } from '../../components/Menu.tsx';

function OrderProgress({ order }: { readonly order: TourOrder }): ReactNode {
  const t = useText();
  const format = useFormat();
  const prose = useProse();
  const { label, status, quantity, filled, price, average, improvement } = order;
  const venues = order.venues.map((venue) => VENUE_INFO[venue].name).join(', ');
  const left = format.quantity(quantity - filled);
  const news = [
    average !== null &&
      t('traded', {
        filled: format.quantity(filled),
        price: format.price(parsePrice(new Exact(average).toFixed(4))),
        venues,
      }),
    improvement !== null && Number(improvement) > 0 && t('improved', { amount: format.money(improvement) }),
    (status === 'held' || status === 'pending') && t(status),
    status === 'open' && t(price === null ? 'waiting' : 'waitingAt', { left, price: format.price(price) }),
    !isWorking(status) && filled === 0 && t('untraded'),
  ];
  return (
    <span className={`demo-order tone-${filled > 0 ? 'buy' : 'warn'}`}>
      <strong>{prose(label)}</strong> {news.filter(Boolean).join(' · ')}
    </span>
  );
}

function Tour({ demo }: { readonly demo: DemoState }): ReactNode {
  const t = useText();
  const prose = useProse();
  const paused = useAppSelector((state) => selectClock(state).paused);
  const [summaryClosed, setSummaryClosed] = useState(false);
  const { step, steps, chapters, title, caption, orders, takenOver, summary } = demo;
  const waits = paused || takenOver;
  const latestOrder = orders.at(-1)?.id;

  const light = useEffectEvent(() => spotlight(demo));
  useEffect(() => (takenOver ? undefined : light()), [step, takenOver]);
  useEffect(() => followOrder(takenOver ? undefined : latestOrder), [latestOrder, takenOver]);

  return (
    <>
      <section className="demo-bar" aria-label={t('demo')} data-step={step}>
        <div className="demo-words">
          <div aria-live="polite">
            <h2>{takenOver ? t('yours') : prose(title)}</h2>
            <p>{takenOver ? t('yoursHint') : prose(caption)}</p>
          </div>
          <div className="demo-orders">
            {orders.map((order) => (
              <OrderProgress key={order.id} order={order} />
            ))}
          </div>
        </div>
        <div className="demo-controls">
          <Button icon="previous" disabled={step === 0} onClick={() => controlDemo('back')}>
            {t('back')}
          </Button>
          {summary ? (
            <Button variant="primary" onClick={() => setSummaryClosed(false)}>
              {t('summary')}
            </Button>
          ) : (
            <Button
              variant="primary"
              icon={waits ? 'play' : 'pause'}
              onClick={() => controlDemo(waits ? 'play' : 'pause')}
            >
              {t(waits ? 'play' : 'pause')}
            </Button>
          )}
          <Button icon="next" disabled={summary !== null} onClick={() => controlDemo('next')}>
            {t('next')}
          </Button>
          <Menu variant={undefined} title={t('chapters')} face={t('step', { number: step + 1, count: steps })}>
            {chapters.map((chapter, index) => (
              <MenuItem key={chapter.en} checked={index === step} onClick={() => openChapter(index)}>
                {index + 1}. {prose(chapter)}
              </MenuItem>
            ))}
          </Menu>
          <Button disabled={takenOver} onClick={() => controlDemo('take-over')}>
            {t('takeOver')}
          </Button>
          <Button onClick={endPractice}>{t('end')}</Button>
        </div>
      </section>
      {summary && !summaryClosed && <Summary summary={summary} onClose={() => setSummaryClosed(true)} />}
    </>
  );
}

export function DemoBar(): ReactNode {
  const demo = useAppSelector(selectDemo);
  return demo && <Tour key={demo.day} demo={demo} />;
}
