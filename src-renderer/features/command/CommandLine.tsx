import { useId, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Line } from '../../../shared/language/line.ts';
import { isWorking } from '../../../shared/market/orders.ts';
import type { Failure } from '../../../shared/protocol/wire.ts';
import { selectDay, selectVenues } from '../../services/day/day.ts';
import { selectSymbol } from '../../services/day/selection.ts';
import { store, useAppSelector } from '../../app/store.ts';
import { selectParents } from '../../services/blotter/parents.ts';
import { ordersAndParents } from '../../services/blotter/state.ts';
import { actionContext } from '../../services/entry/context.ts';
import { COMMAND_INPUT_ID } from '../../services/hotkeys/state.ts';
import { accept, complete, type Completion } from './completion.ts';
import { history, remember } from './history.ts';
import { runBar } from './run-bar.ts';
import { useText } from './strings.ts';

const MOST_CHARACTERS = 2_000;
const MOST_WORDS = 40;

interface Typing {
  readonly text: string;
  readonly completion?: Completion;
  /** The completion picked with the arrows. Until one is, Enter sends the line. */
  readonly picked?: number;
  /** How far back in the history this line is, and what was being typed before. */
  readonly recalled?: { readonly depth: number; readonly draft: string };
  readonly badWord?: Failure['word'];
  readonly select?: readonly [number, number];
}

function typed(text: string, caret: number): Typing {
  // The key that leads to the bar is often pressed when the focus is there already.
  if (text === '/') return { text: '' };
  const state = store.getState();
  const working = /^\s*(amend|cancel)\s/i.test(text)
    ? ordersAndParents(state).filter((order) => isWorking(order.status))
    : [];
  const all = complete(text, caret, {
    ...actionContext(state),
    venues: selectVenues(state),
    accounts: selectDay(state).accounts.map(({ name }) => name),
    parents: [...selectParents(state).values()]
      .flatMap(({ request, status }) => (isWorking(status) ? [request.id] : []))
      .reverse(),
    working: working.map(({ request }) => request.id).reverse(),
  });
  const whole = all.words.length === 1 && all.words[0] === text.slice(all.from, all.to);
  const offered = text.trim() !== '' && all.words.length > 0 && !whole;
  return offered ? { text, completion: { ...all, words: all.words.slice(0, MOST_WORDS) } } : { text };
}

function completed({ text }: Typing, completion: Completion, index: number): Typing {
  const next = accept(text, completion, completion.words[index] ?? '');
  return { ...typed(next.text, next.caret), select: [next.caret, next.caret] };
}

function recall(typing: Typing, by: number): Typing {
  const { depth, draft } = typing.recalled ?? { depth: -1, draft: typing.text };
  if (depth + by === -1) return { text: draft };
  const text = history.get()[depth + by];
  return text === undefined
    ? typing
    : { text, recalled: { depth: depth + by, draft }, select: [text.length, text.length] };
}

export function CommandLine(): ReactNode {
  const t = useText();
  const listId = useId();
  const symbol = useAppSelector(selectSymbol);
  const input = useRef<HTMLInputElement>(null);
  const [typing, setTyping] = useState<Typing>({ text: '' });
  const [scrolled, setScrolled] = useState(0);
  const { text, completion, picked, badWord, select } = typing;

  useLayoutEffect(() => {
    if (select) input.current?.setSelectionRange(...select);
  }, [select]);

  /** The line is cleared at once, so that a second Enter finds nothing to send, and comes back if it went nowhere. */
  async function send(): Promise<void> {
    if (new Line(text).done) return;
    setTyping({ text: '' });
    const { state, word } = (await runBar(text)) ?? {};
    remember(text.trim());
    if (state !== 'failed' && state !== 'unsent') return;
    const marked = word && { badWord: word, select: [word.column, word.column + word.length] as const };
    setTyping((now) => (now.text === '' ? { text, ...marked } : now));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const by = key === 'ArrowUp' ? -1 : key === 'ArrowDown' ? 1 : 0;
    if (event.nativeEvent.isComposing) return;
    if (completion && ((key === 'Tab' && !event.shiftKey) || (key === 'Enter' && picked !== undefined)))
      setTyping(completed(typing, completion, picked ?? 0));
    else if (key === 'Enter') void (event.repeat || send());
    else if (completion && by !== 0) {
      const count = completion.words.length;
      setTyping({ ...typing, picked: ((picked ?? (by > 0 ? -1 : 0)) + by + count) % count });
    } else if (by !== 0) setTyping(recall(typing, -by));
    else if (key === 'Escape' && text !== '') setTyping({ text: completion ? text : '' });
    else return;
    event.preventDefault();
  }

  return (
    <div className="command-line mono">
      <input
        ref={input}
        id={COMMAND_INPUT_ID}
        role="combobox"
        aria-label={t('command')}
        aria-autocomplete="list"
        aria-expanded={completion !== undefined}
        aria-controls={completion && listId}
        aria-activedescendant={picked === undefined ? undefined : `${listId}-${picked}`}
        aria-invalid={badWord !== undefined}
        autoComplete="off"
        spellCheck={false}
        maxLength={MOST_CHARACTERS}
        placeholder={`buy 250 ${symbol} on alpha`}
        value={text}
        onChange={({ target }) => setTyping(typed(target.value, target.selectionStart ?? target.value.length))}
        onKeyDown={onKeyDown}
        onScroll={(event) => setScrolled(event.currentTarget.scrollLeft)}
        onSelect={({ currentTarget: { selectionStart: caret } }) => {
          // Completions belong to the word that the caret was in.
          if (completion && caret !== null && (caret < completion.from || caret > completion.to)) setTyping({ text });
        }}
        onBlur={() => completion && setTyping({ text })}
      />
      {badWord && (
        <div className="command-error" aria-hidden="true" style={{ textIndent: -scrolled }}>
          {text.slice(0, badWord.column)}
          <mark>{text.slice(badWord.column, badWord.column + badWord.length) || '  '}</mark>
        </div>
      )}
      {completion && (
        <div id={listId} role="listbox" aria-label={t('words')} className="command-words">
          {completion.words.map((word, index) => (
            <div
              key={word}
              id={`${listId}-${index}`}
              role="option"
              aria-selected={index === picked}
              onMouseDown={(event) => {
                event.preventDefault();
                setTyping(completed(typing, completion, index));
              }}
            >
              {word}
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
