import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { Button } from '../components/Button.tsx';
import { RuleChip } from '../components/marks.tsx';
import { useLanguage } from '../locales/strings.ts';
import { useWords } from '../locales/words.ts';
import { panelElement } from './dock/dock.ts';
import { noticeDismissed, selectNotices } from './notices.ts';
import { useAppDispatch, useAppSelector } from './store.ts';

/** The panels that a notice may lie over, the first choice first. No order is sent, amended or cancelled from them. */
const COVERABLE = ['tape', 'xray', 'auction', 'news', 'chart', 'watchlist', 'why'];

/** Puts the list in the bottom corner of such a panel, or with none in sight, of the window. */
function place({ style }: HTMLElement): void {
  const box = COVERABLE.map(panelElement)
    .find((panel) => panel?.ownerDocument === document && panel.offsetHeight > 0)
    ?.getBoundingClientRect();
  style.right = box ? `${window.innerWidth - box.right}px` : '';
  style.bottom = box ? `${window.innerHeight - box.bottom}px` : '';
  style.maxWidth = box ? `${box.width}px` : '';
}

export function NoticeList(): ReactNode {
  const language = useLanguage();
  const words = useWords();
  const dispatch = useAppDispatch();
  const notices = useAppSelector(selectNotices);
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (list.current && notices.length > 0) place(list.current);
  }, [notices]);
  return (
    <div ref={list} className="notices" aria-live="polite">
      {notices.map(({ id, text, kind, rule }) => (
        <div key={id} className={`notice tone-${kind === 'error' ? 'sell' : 'accent'}`}>
          <p>
            {typeof text === 'string' ? text : text[language]} {rule && <RuleChip rule={rule} />}
          </p>
          <Button variant="quiet" icon="close" label={words('close')} onClick={() => dispatch(noticeDismissed(id))} />
        </div>
      ))}
    </div>
  );
}
