import { setupOf, type Scenario } from '../../shared/language/scenario.ts';
import { MOST_LISTED, SCENARIO_PRACTICE, type ScenarioProgress } from '../../shared/protocol/scenario.ts';
import type { Days } from '../day/days.ts';
import type { Session } from '../day/session.ts';
import { ScenarioRun, type ScenarioHost } from './run.ts';

const STEPS_A_TURN = 2_000;

/** A scenario played on the market that the panels show. Orders that the user adds between steps take part in it. */
export class ScenarioPlayer {
  readonly session: Session;
  private readonly key: string;
  private readonly days: Days;
  private readonly run: ScenarioRun;

  constructor(days: Days, key: string, scenario: Scenario) {
    const { start, member, title, makers } = scenario;
    const { session } = days.startPractice({ name: SCENARIO_PRACTICE, setup: setupOf(scenario), start, member, title });
    session.saveFact('makers', makers);
    if (scenario.clientRecord) session.saveFact('client-record', scenario.clientRecord);
    const host: ScenarioHost = {
      get market() {
        return session.market;
      },
      submit: (command) => void session.submit(command, 'scenario'),
      advanceTo: (time) => session.advanceTo(time),
    };
    this.session = session;
    this.key = key;
    this.days = days;
    this.run = new ScenarioRun(scenario, {}, host);
    session.listen({ events: (events) => this.run.hear(events) });
  }

  get onScreen(): boolean {
    return this.days.session === this.session;
  }

  get progress(): ScenarioProgress {
    const { next, stepsDone, scenario, expectations, failures } = this.run;
    return {
      key: this.key,
      day: this.session.day.id,
      nextLine: next?.line ?? null,
      stepsDone,
      steps: scenario.steps.length,
      expectations,
      failed: failures.length,
      failures: failures.slice(0, MOST_LISTED),
    };
  }

  /** A long run lets the host answer others as it goes, and ends if the scenario leaves the screen. */
  async step(steps: number): Promise<ScenarioProgress> {
    this.session.leaveRewind();
    this.session.setClock({ paused: true });
    for (let done = 1; done <= steps && this.run.next && this.onScreen; done++) {
      this.run.step();
      if (done % STEPS_A_TURN === 0) await new Promise((resolve) => setImmediate(resolve));
    }
    return this.progress;
  }
}
