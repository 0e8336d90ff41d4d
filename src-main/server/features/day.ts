import { dayTopic, deleteDay, exportDay, leavePractice, listDays, newDay } from '../../../shared/protocol/day.ts';
import { nextDay, openSavedDay, retrySaving } from '../../../shared/protocol/day.ts';
import { getPreferences, setPreference } from '../../../shared/protocol/preferences.ts';
import { ping } from '../../../shared/protocol/wire.ts';
import type { Feature } from '../feature.ts';

export const feature: Feature = (host) => {
  const { days, preferences } = host;
  host.answer(ping, () => null);
  host.latest(dayTopic, () => days.state);
  host.answer(newDay, (choices) => days.startNew(choices));
  host.answer(nextDay, (choices) => days.startNext(choices));
  host.answer(listDays, () => days.list());
  host.answer(openSavedDay, ({ id }) => days.open(id));
  host.answer(exportDay, ({ id }) => {
    // A file that cannot be read is refused now, while the terminal can still say why.
    const fileName = days.reading(id, () => `boardlot-${id}.db`);
    const url = host.offer(fileName, (file) => {
      days.reading(id, (store) => {
        store.copyTo(file);
      });
    });
    return { url, fileName };
  });
  host.answer(deleteDay, ({ id }) => {
    days.remove(id);
  });
  host.answer(leavePractice, () => {
    days.leavePractice();
  });
  host.answer(retrySaving, () => {
    days.session.retry();
  });
  host.answer(getPreferences, () => preferences.all());
  host.answer(setPreference, ({ key, value }) => {
    preferences.set(key, value);
    host.touch();
  });
};
