import './app/no-eval.ts';
import './styles/base.css';

import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { App } from './app/App.tsx';
import { applyAppearance } from './app/appearance.ts';
import { connect } from './app/connection.ts';
import { followActiveWindow } from './components/active-window.tsx';
import { followDay, selectReady } from './services/day/day.ts';
import { features, featuresStarted, type Feature } from './app/feature.ts';
import { keepPreferences } from './app/preferences.ts';
import { forgetOrderWithItsDay } from './services/day/selection.ts';
import { startHeartbeat } from './app/heartbeat.ts';
import { store, watch } from './app/store.ts';
import { startEntry } from './services/entry/state.ts';
import { followPractice } from './services/practice/practice.ts';

const services: Feature = {
  start() {
    startHeartbeat();
    followActiveWindow();
    forgetOrderWithItsDay();
    startEntry();
  },
  afterFirstDraw: followPractice,
};

features.push(
  services,
  ...Object.values(import.meta.glob<Feature>('./features/*/feature.{ts,tsx}', { eager: true, import: 'feature' })),
);

applyAppearance();
keepPreferences();
followDay();
watch(selectReady, (ready) => {
  if (!ready) return;
  for (const feature of features) feature.start?.();
  featuresStarted.set(true);
});
connect();

createRoot(document.getElementById('root') ?? document.body).render(
  <Provider store={store}>
    <App />
  </Provider>,
);
