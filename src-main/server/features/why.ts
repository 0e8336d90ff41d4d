import { caseOf, replyOf, whyTopic } from '../../../shared/protocol/why.ts';
import { replyFor } from '../../../shared/wording/reply.ts';
import { Voice } from '../../../shared/wording/voice.ts';
import { exportCase } from '../../cases/export-case.ts';
import type { Session } from '../../day/session.ts';
import { Turns } from '../../day/turns.ts';
import { replyTo } from '../../explain/explain.ts';
import { findParent, replayParent } from '../../explain/parent-story.ts';
import { subjectIn } from '../../explain/subject.ts';
import { ParentWhy } from '../../views/parent-why.ts';
import { RecentEvents } from '../../views/recent-events.ts';
import { WhyFeed } from '../../views/why-feed.ts';
import type { Feature } from '../feature.ts';

export const feature: Feature = (host) => {
  const recents = new WeakMap<Session, RecentEvents>();
  const recentIn = (session: Session): RecentEvents => {
    const recent = recents.get(session) ?? new RecentEvents(session);
    recents.set(session, recent);
    return recent;
  };
  // Listening starts with the session, since an order is asked about only after it has been sent.
  recentIn(host.days.session);
  host.days.onChange(() => recentIn(host.days.session));
  host.stream(whyTopic, ({ id, language, xray }) => {
    let feed = new WhyFeed(id, { language, xray });
    let ofParent = new ParentWhy({ language, xray });
    return (session) => {
      const parent = session.shown.parents.get(id);
      // A rewind can go to before a parent and back, and whichever feed takes over must speak afresh.
      if (parent && ofParent.mayTell(session, parent)) {
        feed = new WhyFeed(id, { language, xray });
        return ofParent.poll(session, parent);
      }
      ofParent = new ParentWhy({ language, xray });
      return feed.poll(session, recentIn(session));
    };
  });

  const exporting = new Turns({
    en: 'the day changed before the case was ready',
    fr: 'la séance a changé avant la fin de l’export',
  });
  host.days.onChange(exporting.giveUp);
  host.onStop(exporting.giveUp);
  host.answer(replyOf, async ({ id, language }) => {
    const { record, store, shown } = host.days.session;
    const name = `reply-${id.replace(/[^\w.-]/g, '_')}-${language}.txt`;
    const parent = shown.parents.get(id) && findParent(record, id, shown.instant);
    if (parent) {
      const { story, figures } = replayParent(record, parent, shown.instant);
      return { name, text: replyFor(story.tell(figures, shown.instant.time, language), new Voice(language)) };
    }
    const subject = await exporting.finish(subjectIn(record, store, id, shown.instant));
    return { name, text: await exporting.finish(replyTo(subject, language)) };
  });
  host.answer(caseOf, async ({ id }) => {
    const { record, store, shown } = host.days.session;
    const subject = await exporting.finish(subjectIn(record, store, id, shown.instant));
    const { text } = await exporting.finish(exportCase(subject));
    return { name: `case-${id.replace(/[^\w.-]/g, '_')}.scenario`, text };
  });
};
