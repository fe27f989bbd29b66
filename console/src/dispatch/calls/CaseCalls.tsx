import { Time } from '../../core/time/Time';
import { RowButton } from '../../core/ui/DataTable';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Section } from '../../core/ui/Section';
import { CallNumber } from './CallNumber';
import { useCallInHand, useCaseCalls } from './queries';
import { useCallTexts } from './texts';
import { useCallBack } from './useTakeCall';

/** The calls that were about a case. Nothing if there were none. */
export function CaseCalls({ caseId }: { caseId: number }) {
  const t = useCallTexts();
  const calls = useCaseCalls(caseId).data;
  const free = !useCallInHand();
  const callBack = useCallBack();
  if (!calls?.length) return null;
  return (
    <Section title={t.calls}>
      <ul>
        {calls.map((call) => (
          <li key={call.id}>
            <div className="line">
              <Time value={call.arrivedAt} />
              <strong>
                <CallNumber call={call} />
              </strong>
              <span className="end">
                {call.phone && free && (
                  <RowButton label={t.callBack} row={call.phone} onClick={() => callBack.run(call.id)} />
                )}
              </span>
            </div>
            <small className="muted typed">
              {[call.outcome ? t.outcomes[call.outcome] : t.states[call.state], call.desk, call.note]
                .filter(Boolean)
                .join(' · ')}
              {call.recording && ` · ${t.recording}: ${call.recording}`}
            </small>
          </li>
        ))}
      </ul>
      <ProblemNotice error={callBack.error} />
    </Section>
  );
}
