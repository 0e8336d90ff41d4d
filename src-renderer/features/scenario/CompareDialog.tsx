import { useEffect, useState, type ReactNode } from 'react';
import { PROFILES, type Profile } from '../../../shared/market/profiles.ts';
import type { Difference } from '../../../shared/protocol/comparison.ts';
import { compareScenario } from '../../../shared/protocol/scenario.ts';
import type { ResultOf } from '../../../shared/protocol/wire.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { Dialog } from '../../components/Dialog.tsx';
import { Select } from '../../components/fields.tsx';
import { Badge } from '../../components/marks.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { profileName } from '../../locales/words.ts';
import { change, editor, readEditor } from '../../services/scenario/state.ts';
import { useText } from './strings.ts';

type Result = ResultOf<typeof compareScenario>;

const SIDES = [0, 1] as const;

function firstPair(): [Profile, Profile] {
  const own = readEditor()?.rules.profile ?? 'combined';
  return [own, own === '2023' ? 'combined' : '2023'];
}

function DifferenceRows({
  difference,
  onClose,
}: {
  readonly difference: Difference;
  readonly onClose: () => void;
}): ReactNode {
  const t = useText();
  const { line, subject, outcomes, onlyInTime } = difference;
  return (
    <tbody>
      <tr>
        <th colSpan={2} scope="rowgroup">
          {line === null ? (
            t('atEnd', { symbol: subject })
          ) : (
            <button
              type="button"
              title={t('goToLine', { line })}
              onClick={() => {
                change({ showLine: { line } });
                onClose();
              }}
            >
              <span className="muted">{line}</span> {subject}
            </button>
          )}{' '}
          {onlyInTime && <Badge>{t('onlyInTime')}</Badge>}
        </th>
      </tr>
      <tr>
        {SIDES.map((side) => (
          <td key={side}>{outcomes[side].join('\n')}</td>
        ))}
      </tr>
    </tbody>
  );
}

function Differences({ result, onClose }: { readonly result: Result; readonly onClose: () => void }): ReactNode {
  const t = useText();
  const { rules, switches, orders, differingOrders, differences, unlisted } = result;
  if (differences.length === 0) return <p role="status">{t('same')}</p>;
  const onIn = (side: 0 | 1): string => switches.flatMap(({ name, on }) => (on[side] ? [name] : [])).join(', ');
  return (
    <>
      <p role="status">{t(differingOrders > 0 ? 'differ' : 'marketDiffers', { differing: differingOrders, orders })}</p>
      <table className="scenario-differences">
        <thead>
          <tr>
            {SIDES.map((side) => (
              <th key={side} scope="col">
                {rules[side]}
                {onIn(side) && <span className="caption">{t('onlyIn', { switches: onIn(side) })}</span>}
              </th>
            ))}
          </tr>
        </thead>
        {differences.map((difference) => (
          <DifferenceRows key={difference.line ?? difference.subject} difference={difference} onClose={onClose} />
        ))}
      </table>
      {unlisted > 0 && <p className="muted">{t('unlisted', { count: unlisted })}</p>}
    </>
  );
}

export function CompareDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const [profiles, setProfiles] = useState(firstPair);
  const [answer, setAnswer] = useState<{ profiles: unknown; result: Result | string } | null>(null);

  useEffect(() => {
    let wanted = true;
    void ask(compareScenario, { text: editor().text, profiles, language })
      .catch((error: unknown) => failureIn(error).text[language])
      .then((result) => wanted && setAnswer({ profiles, result }));
    return () => {
      wanted = false;
    };
  }, [profiles, language]);

  const options = PROFILES.map((value) => ({ value, label: profileName(value, language) }));
  const result = answer?.profiles === profiles ? answer.result : t('working');
  return (
    <Dialog title={t('compareTitle')} width={980} onClose={onClose}>
      <div className="scenario-comparison">
        <div className="scenario-profiles">
          <Select
            label={t('first')}
            value={profiles[0]}
            options={options}
            onChange={(first) => setProfiles([first, profiles[1]])}
          />
          <Select
            label={t('second')}
            value={profiles[1]}
            options={options}
            onChange={(second) => setProfiles([profiles[0], second])}
          />
        </div>
        {typeof result === 'string' ? <p role="status">{result}</p> : <Differences result={result} onClose={onClose} />}
      </div>
    </Dialog>
  );
}
