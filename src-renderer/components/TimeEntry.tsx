import { useState, type ReactNode, type SubmitEvent } from 'react';
import { parseTime, type Time } from '../../shared/market/time.ts';
import { failureOf } from '../../shared/protocol/wire.ts';
import { useLanguage } from '../locales/strings.ts';
import { Button } from './Button.tsx';
import { TextField } from './fields.tsx';

interface TimeEntryProps {
  readonly label: string;
  readonly action: string;
  readonly onEnter: (time: Time) => void;
}

/** A field for a time of day in a menu, which it closes once the time is read. */
export function TimeEntry({ label, action, onEnter }: TimeEntryProps): ReactNode {
  const language = useLanguage();
  const [text, setText] = useState('');
  const [error, setError] = useState<string | null>(null);

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    try {
      onEnter(parseTime(text.trim().replace(',', '.')));
      event.currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();
    } catch (problem) {
      setError(failureOf(problem).text[language]);
    }
  }

  return (
    <form className="time-entry" onSubmit={submit}>
      <TextField bare label={label} placeholder="HH:MM:SS.mmm" value={text} error={error} onChange={setText} />
      <Button type="submit">{action}</Button>
    </form>
  );
}
