import { Anchor } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Time } from '../../core/time/Time';
import { KeyButton } from '../../core/ui/KeyButton';
import { Notice } from '../../core/ui/Notice';
import { href } from '../../core/ui/route';
import { Section } from '../../core/ui/Section';
import { nameOf, useHospitals } from '../../resources/fleet/queries';
import { useCallTexts } from '../calls/texts';
import { PriorityMark } from '../cases/PriorityMark';
import { useCaseTexts } from '../cases/texts';
import type { Caller } from './queries';
import { useCallerTexts } from './texts';

const SHOWN_AT_FIRST = 3;

export function CallerIdentity({ caller: { name, block, hoaxes } }: { caller: Caller }) {
  const t = useCallerTexts();
  return (
    <>
      {name && (
        <div className="typed">
          <span className="muted">{t.subscriber}</span> <strong>{name}</strong>
        </div>
      )}
      {(block !== null || hoaxes > 0) && (
        <Notice warning>
          {block && (
            <div className="typed">
              <strong>{t.blocked}:</strong> {block.reason}{' '}
              <span className="muted">
                (
                {block.endsAt ? (
                  <>
                    {t.until} <Time value={block.endsAt} />
                  </>
                ) : (
                  t.forGood
                )}
                )
              </span>
            </div>
          )}
          {hoaxes > 0 && <strong>{t.hoaxes(hoaxes)}</strong>}
        </Notice>
      )}
    </>
  );
}

export function CallerHistory({ caller, exceptCall }: { caller: Caller; exceptCall?: number }) {
  const t = useCallerTexts();
  const cases = useCaseTexts();
  const { outcomes } = useCallTexts();
  const hospitals = useHospitals().data;
  const calls = caller.calls.filter(({ id }) => id !== exceptCall);
  if (calls.length + caller.cases.length === 0) return <div className="muted">{t.noHistory}</div>;
  return (
    <>
      <Earlier title={t.patients} items={caller.patients}>
        {({ name, age, time, diagnoses, hospital }) => (
          <>
            <strong>{name ?? t.unnamed}</strong> {age !== null && t.age(age)}
            <div>{diagnoses.join('; ')}</div>
            <small className="muted">
              <Time value={time} /> {hospital && `· ${nameOf(hospitals, hospital)}`}
            </small>
          </>
        )}
      </Earlier>
      <Earlier title={t.cases} items={caller.cases}>
        {({ id, priority, reason, openedAt, address }) => (
          <>
            <div className="line">
              <PriorityMark priority={priority} />
              <Anchor href={href('dispatch', id)}>#{id}</Anchor>
              <span className="truncate">{cases.reasons[reason]}</span>
              <small className="end muted">
                <Time value={openedAt} />
              </small>
            </div>
            <small className="muted">{address}</small>
          </>
        )}
      </Earlier>
      <Earlier title={t.calls} items={calls}>
        {({ arrivedAt, outcome, note }) => (
          <>
            <div className="line">
              <span className="truncate">{outcome ? outcomes[outcome] : t.unanswered}</span>
              <small className="end muted">
                <Time value={arrivedAt} />
              </small>
            </div>
            <small className="muted">{note}</small>
          </>
        )}
      </Earlier>
    </>
  );
}

function Earlier<T>({ title, items, children }: { title: string; items: T[]; children: (item: T) => ReactNode }) {
  const t = useCallerTexts();
  const [all, setAll] = useState(false);
  if (items.length === 0) return null;
  const shown = all ? items : items.slice(0, SHOWN_AT_FIRST);
  return (
    <Section
      title={title}
      tools={
        shown.length < items.length && <KeyButton onClick={() => setAll(true)}>{t.showAll(items.length)}</KeyButton>
      }
    >
      <ul>
        {shown.map((item, index) => (
          <li key={index} className="typed">
            {children(item)}
          </li>
        ))}
      </ul>
    </Section>
  );
}
