import { createAction, type UnknownAction } from '@reduxjs/toolkit';
import { createContext, useContext, useEffect, useEffectEvent } from 'react';
import type { DataOf, ParamsOf, Topic } from '../../shared/protocol/wire.ts';
import { redrawIn } from '../components/redraw.ts';
import { subscribe } from './connection.ts';
import { notify } from './notices.ts';
import { addSlice, store, useAppSelector, type RootState } from './store.ts';

type Latest = Readonly<Record<string, unknown>>;

const arrived = createAction<Latest>('topics/arrived');

// Written without Immer, which would walk every book to freeze it.
const selectLatest = addSlice<Latest>({
  reducerPath: 'topics',
  reducer(state: Latest = {}, action: UnknownAction) {
    if (!arrived.match(action)) return state;
    return Object.fromEntries(Object.entries({ ...state, ...action.payload }).filter(([, data]) => data !== undefined));
  },
});

/** The pushes of one frame arrive as separate messages, and are painted together. */
const GATHER_MS = 3;

let waiting: Record<string, unknown> | null = null;

function keep(key: string, data: unknown): void {
  if (!waiting) redrawIn(GATHER_MS, paint);
  (waiting ??= {})[key] = data;
}

function paint(): void {
  const latest = waiting ?? {};
  waiting = null;
  store.dispatch(arrived(latest));
}

const keyOf = (topic: Topic, params: unknown): string => `${topic.name} ${JSON.stringify(params)}`;
const holds = new Map<string, { count: number; readonly stop: () => void }>();

/** Keeps the latest data of a topic in the store until it is released. Holders of one topic share a subscription. */
export function holdTopic<T extends Topic, Kept = DataOf<T>>(
  topic: T,
  params: ParamsOf<T>,
  reduce?: PushReducer<T, Kept>,
): () => void {
  const key = keyOf(topic, params);
  let kept: Kept | undefined;
  const hold = holds.get(key) ?? {
    count: 0,
    stop: subscribe(
      topic,
      params,
      (data) => keep(key, reduce ? (kept = reduce(kept, data)) : data),
      (failure) => notify(failure.text, 'error'),
      { paced: true },
    ),
  };
  holds.set(key, hold);
  hold.count += 1;
  return () => {
    if (--hold.count > 0) return;
    holds.delete(key);
    hold.stop();
    keep(key, undefined);
  };
}

/** Subscribes for good and stores each push at once, so that other topics' data for a new day never comes first. */
export function followAtOnce<T extends Topic>(topic: T, params: ParamsOf<T>): void {
  const key = keyOf(topic, params);
  holds.set(key, { count: 1, stop: subscribe(topic, params, (data) => store.dispatch(arrived({ [key]: data }))) });
}

/** The selector of a topic's latest data, which is undefined unless something holds the topic. */
export function selectTopic<T extends Topic>(
  topic: T,
  params: ParamsOf<T>,
): (state: RootState) => DataOf<T> | undefined {
  const key = keyOf(topic, params);
  return (state) => selectLatest(state)[key] as DataOf<T> | undefined;
}

/** False inside a panel that is behind another tab. */
export const PanelVisible = createContext(true);

/** Adds one push of a streamed topic to what the earlier ones gave. */
export type PushReducer<T extends Topic, Kept> = (kept: Kept | undefined, data: DataOf<T>) => Kept;

/**
 * The latest data of a topic; with `reduce`, what its pushes add up to. It is undefined until the first push, while
 * `params` is null, and in a panel that is behind another tab.
 */
export function useTopic<T extends Topic, Kept = DataOf<T>>(
  topic: T,
  params: ParamsOf<T> | null,
  reduce?: PushReducer<T, Kept>,
): Kept | undefined {
  const key = useContext(PanelVisible) && params !== null ? keyOf(topic, params) : null;
  const hold = useEffectEvent(() => (params === null ? undefined : holdTopic(topic, params, reduce)));
  useEffect(() => (key === null ? undefined : hold()), [key]);
  return useAppSelector((state) => (key === null ? undefined : (selectLatest(state)[key] as Kept | undefined)));
}
