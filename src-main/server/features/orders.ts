import { blotterTopic, cancelAll, enter, orderTopic, preview } from '../../../shared/protocol/orders.ts';
import { blotterFeed, orderDetail } from '../../views/feeds.ts';
import type { Feature } from '../feature.ts';
import { cancelWorking, enterLine, previewLine } from '../order-entry.ts';

export const feature: Feature = (host) => {
  const { days } = host;
  host.stream(blotterTopic, blotterFeed);
  host.latest(orderTopic, ({ id }) => orderDetail(days.session, id));
  host.answer(enter, (params) => enterLine(days.session, params));
  host.answer(preview, (params) => previewLine(days.session, params));
  host.answer(cancelAll, (params) => cancelWorking(days.session, params));
};
