import { scenarioTopic } from '../../../shared/protocol/scenario.ts';
import type { Feature } from '../../app/feature.ts';
import { holdTopic } from '../../app/topics.ts';
import { DropZone, RefusalDialog, ReplaceDialog } from './overlays.tsx';
import { QuestionDialog } from './QuestionDialog.tsx';
import { ScenarioPanel } from './ScenarioPanel.tsx';
import { restoreDraft } from '../../services/scenario/state.ts';

export const feature: Feature = {
  panels: [
    { id: 'scenario', title: { en: 'Scenario', fr: 'Scénario' }, component: ScenarioPanel, beside: ['watchlist'] },
  ],
  overlays: [DropZone, QuestionDialog, RefusalDialog, ReplaceDialog],
  start() {
    holdTopic(scenarioTopic, {});
    restoreDraft();
  },
};
