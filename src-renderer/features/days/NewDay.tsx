import { useId, useState, type ComponentType, type ReactNode, type SubmitEvent } from 'react';
import { newDay } from '../../../shared/protocol/day.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { selectDay, selectPractice } from '../../services/day/day.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { Segmented } from '../../components/Segmented.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import './days.css';
import { draftOf, readDraft, SECTIONS, type Draft, type Section } from './draft.ts';
import { FeesSection } from './FeesSection.tsx';
import {
  DaySection,
  MemberSection,
  randomSeed,
  RulesSection,
  SettingsSection,
  type SectionProps,
} from './sections.tsx';
import { closeNewDay, selectNewDay } from './state.ts';
import { useText } from './strings.ts';
import { SymbolsSection } from './SymbolsSection.tsx';

const FORMS: Readonly<Record<Section, ComponentType<SectionProps>>> = {
  day: DaySection,
  rules: RulesSection,
  settings: SettingsSection,
  fees: FeesSection,
  member: MemberSection,
  symbols: SymbolsSection,
};

function NewDayDialog({ opening }: { readonly opening: Section }): ReactNode {
  const t = useText();
  const words = useWords();
  const language = useLanguage();
  const formId = useId();
  const day = useAppSelector((state) => (selectPractice(state) === null ? selectDay(state) : null));
  const [draft, setDraft] = useState<Draft>(() => draftOf(day, randomSeed()));
  const [section, setSection] = useState(opening);
  const [tried, setTried] = useState(false);
  const [starting, setStarting] = useState(false);
  const [refusal, setRefusal] = useState<Bilingual | null>(null);
  const { choices, problems } = readDraft(draft);

  function submit(event: SubmitEvent): void {
    // The fee editor is a dialog with its own form, and React bubbles its events to here.
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    setTried(true);
    if (problems[0]) return setSection(problems[0].section);
    if (starting) return;
    setStarting(true);
    ask(newDay, choices).then(closeNewDay, (error: unknown) => {
      setRefusal(failureIn(error).text);
      setStarting(false);
    });
  }

  const Form = FORMS[section];
  const actions = (
    <>
      <Button onClick={() => setDraft({ ...draftOf(null, randomSeed()), current: draft.current })}>
        {words('defaults')}
      </Button>
      <span role="status" className={`days-outcome ${refusal ? 'error' : 'muted'}`}>
        {refusal?.[language] ?? t('kept')}
      </span>
      <Button onClick={closeNewDay}>{words('cancel')}</Button>
      <Button variant="primary" type="submit" form={formId} disabled={starting}>
        {t(starting ? 'starting' : 'startDay')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('newDay')} width={760} actions={actions} onClose={closeNewDay}>
      <Segmented
        label={t('section')}
        className="days-tabs"
        value={section}
        options={SECTIONS.map((value) => ({ value, label: t(`section.${value}`) }))}
        onChange={setSection}
      />
      <form id={formId} className="days-form" onSubmit={submit}>
        <Form
          draft={draft}
          change={(change) => setDraft((latest) => ({ ...latest, ...change }))}
          problemIn={(field) =>
            tried ? problems.find((problem) => problem.field === field)?.text[language] : undefined
          }
        />
      </form>
    </Dialog>
  );
}

export function NewDay(): ReactNode {
  const opening = useAppSelector(selectNewDay);
  return opening && <NewDayDialog opening={opening} />;
}
