import { Anchor } from '@mantine/core';
import type { Schemas } from '../../core/api/types';
import { Time } from '../../core/time/Time';
import { DataTable } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { href } from '../../core/ui/route';
import { useCommonTexts } from '../../core/ui/texts';
import { PriorityMark } from '../../dispatch/cases/PriorityMark';
import { useCaseTexts } from '../../dispatch/cases/texts';
import { useFormWords } from '../../dispatch/forms/words';
import { useSearchTexts } from './texts';

const join = (...parts: (string | number | null)[]) => parts.filter((part) => part !== null).join(', ');

export function Hits({ hits }: { hits: Schemas['SearchHit'][] }) {
  const t = useSearchTexts();
  const cases = useCaseTexts();
  const { outcome: outcomes } = useFormWords();
  const { noMatch } = useCommonTexts();
  return (
    <DataTable
      query={{ data: hits, error: null }}
      rowKey={(hit) => `${hit.case}/${hit.form}`}
      empty={<Empty title={noMatch} />}
      columns={[
        [
          t.time,
          (hit) => (
            <>
              <Time value={hit.openedAt} withDate />
              <div className="muted">{hit.phone}</div>
            </>
          ),
        ],
        [
          t.case,
          (hit) => (
            <>
              <span className="line">
                <PriorityMark priority={hit.priority} />
                <Anchor href={href('dispatch', hit.case)} underline="always">
                  {cases.case(hit.case)}
                </Anchor>
              </span>
              <div className="muted">{cases.reasons[hit.reason]}</div>
            </>
          ),
        ],
        [
          t.form,
          (hit) =>
            hit.form !== null && (
              <>
                <Anchor href={href('records', 'forms', hit.form)} underline="always">
                  {hit.protocolNumber}
                </Anchor>
                <div className="muted">{hit.unit}</div>
              </>
            ),
        ],
        [t.patient, (hit) => join(hit.name, hit.age)],
        [
          t.place,
          (hit) => (
            <>
              {hit.address ?? hit.street}
              <div className="muted">{join(hit.neighbourhood, hit.district)}</div>
            </>
          ),
        ],
        [t.diagnoses, (hit) => hit.diagnoses.map((diagnosis) => <div key={diagnosis}>{diagnosis}</div>)],
        [t.outcome, (hit) => (hit.outcome ? outcomes[hit.outcome] : hit.closure && cases.closures[hit.closure])],
      ]}
    />
  );
}
