import type { OrderRequest } from '../../shared/market/orders.ts';
import type { OrderType } from '../../shared/reports/quality.ts';

/** The one type under which an order is reported: the first of these that fits it. */
export function orderTypeOf(request: OrderRequest, boardLot: number): OrderType {
  if (request.kind !== 'regular') return request.kind;
  if (request.type === 'cross') return 'cross';
  if (request.quantity < boardLot) return 'odd-lot';
  const { duration, stop, show, postOnly } = request.instructions;
  if (stop !== undefined) return 'stop';
  if (duration === 'loc') return 'moc';
  if (duration !== undefined && duration !== 'gtc') return duration === 'aon' ? 'fok' : duration;
  if (show !== undefined) return 'iceberg';
  if (postOnly) return 'post-only';
  return request.price === null ? 'market' : 'limit';
}
