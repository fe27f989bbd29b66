import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { SpeedRow } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { Form } from '../../core/ui/Form';
import { Notice } from '../../core/ui/Notice';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import classes from './roads.module.css';
import { useRoadTexts } from './texts';

const HOURS = Array.from({ length: 24 }, (_, hour) => String(hour).padStart(2, '0'));

const getSpeeds = async (standard: boolean) =>
  (await get(api.GET('/map/speeds', { params: { query: { standard } } }))).items;

export function SpeedsTab() {
  const t = useRoadTexts();
  const canEdit = useCan('editSpeeds');
  const stored = useQuery({ queryKey: ['speeds'], queryFn: () => getSpeeds(false), meta: { follows: ['speeds'] } });
  // Only the rows that this desk has touched are sent.
  const [edits, setEdits] = useState(new Map<SpeedRow['roadClass'], string[]>());
  const save = useAction(async () => {
    const items = [...edits].map(([roadClass, speeds]) => ({ roadClass, kmhByHour: speeds.map(Number) }));
    await get(api.PUT('/map/speeds', { body: { items } }));
    await stored.refetch();
    setEdits(new Map());
    return true;
  });
  const fillStandard = useAction(
    () => getSpeeds(true),
    (rows) => setEdits(new Map(rows.map(({ roadClass, kmhByHour }) => [roadClass, kmhByHour.map(String)]))),
  );

  const table = (
    <div className={classes.speeds}>
      <table>
        <thead>
          <tr>
            <th />
            {HOURS.map((hour) => (
              <th key={hour} scope="col">
                {hour}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {stored.data?.map(({ roadClass, kmhByHour }) => {
            const speeds = edits.get(roadClass) ?? kmhByHour.map(String);
            return (
              <tr key={roadClass}>
                <th scope="row">{t.roadClasses[roadClass]}</th>
                {speeds.map((kmh, hour) => (
                  <td key={hour}>
                    <input
                      aria-label={`${t.roadClasses[roadClass]} ${HOURS[hour] ?? ''}:00`}
                      inputMode="numeric"
                      pattern="\d{1,3}"
                      required
                      readOnly={!canEdit}
                      value={kmh}
                      data-slow={Number(kmh) < 0.8 * Math.max(...speeds.map(Number)) || undefined}
                      onChange={({ currentTarget: { value } }) =>
                        setEdits(new Map(edits).set(roadClass, speeds.with(hour, value)))
                      }
                    />
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );

  return (
    <Page
      title={t.speeds}
      actions={
        canEdit && (
          <Button variant="default" onClick={() => fillStandard.run()}>
            {t.standard}
          </Button>
        )
      }
    >
      <span className="muted">{t.speedsNote}</span>
      <ProblemNotice error={stored.error ?? fillStandard.error} />
      {canEdit ? <Form action={save}>{table}</Form> : table}
      {save.result && edits.size === 0 && <Notice>{t.saved}</Notice>}
    </Page>
  );
}
