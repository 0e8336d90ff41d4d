import { HOUR_MS } from '../../../../shared/market/time.ts';
import { FAK, Participant, SESSION, type Identity } from '../participant.ts';

const PIECES = 3;
const BETWEEN_PIECES_MS = 8_000;

/** A trader who now and then cuts a board lot into odd lots for Alpha's dealer, so that surveillance has a case to find. */
export class LotSplitter extends Participant<{ piecesLeft: number }> {
  readonly hours = SESSION;
  protected readonly account = 'retail';
  protected memory = { piecesLeft: 0 };

  protected pauseMs(): number {
    return 3 * HOUR_MS;
  }

  protected turn(): void {
    const { context, memory } = this;
    // Its first turn comes with the opening bell, and it lets that one go by.
    if (memory.piecesLeft === 0) {
      memory.piecesLeft = PIECES;
      return;
    }
    if (!context.isTrading('alpha') || context.view.dealer === null) return;
    this.place('bid', (2 * context.view.boardLot) / 5, null, 'alpha', FAK);
    if (--memory.piecesLeft > 0) this.schedule(this.now + BETWEEN_PIECES_MS);
    else memory.piecesLeft = PIECES;
  }

  protected override identity(): Identity {
    return { trader: 'SPLIT1' };
  }
}
