import { Checkbox, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { RadioChoice } from '../../core/ui/Choice';
import { FormDialog } from '../../core/ui/Dialog';
import type { Shortcut } from '../../core/ui/keyboard';
import { KeyButton } from '../../core/ui/KeyButton';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Section } from '../../core/ui/Section';
import { orNull, useFields } from '../../core/ui/useFields';
import { findPoint } from '../../geography/map/points';
import { useCase } from '../cases/queries';
import { HazardMark } from './HazardList';
import { LiftButton } from './LiftButton';
import { type HazardKind, useCaseHazards } from './queries';
import { useHazardTexts } from './texts';

/** A case's hazards and those of its address, for the centre and for its crew. */
export function CaseHazards({ caseId, shortcut }: { caseId: number; shortcut?: Shortcut }) {
  const t = useHazardTexts();
  const { data, error } = useCaseHazards(caseId);
  const canAdd = [useCan('editCases'), useCan('ownMissions')].includes(true);
  const [adding, setAdding] = useState(false);
  return (
    <Section
      title={t.hazards}
      tools={
        canAdd && (
          <KeyButton shortcut={shortcut} onClick={() => setAdding(true)}>
            {t.add}
          </KeyButton>
        )
      }
    >
      <ProblemNotice error={error} />
      <ul>
        {data?.map((hazard) => (
          <li key={hazard.id} className="line">
            <span className="typed">
              <HazardMark kind={hazard.kind} /> {hazard.note}{' '}
              {hazard.case === null && <span className="muted">({t.ofAddress})</span>}
            </span>
            <span className="end">
              <LiftButton hazard={hazard} />
            </span>
          </li>
        ))}
      </ul>
      {adding && <HazardDialog caseId={caseId} onClose={() => setAdding(false)} />}
    </Section>
  );
}

function HazardDialog({ caseId, onClose }: { caseId: number; onClose: () => void }) {
  const t = useHazardTexts();
  const current = useCase(caseId).data;
  const point = useCan('editCases') && current ? findPoint(current) : null;
  const fields = useFields({ kind: 'waitForPolice' as HazardKind, note: '', forAddress: false });
  const body = { kind: fields.values.kind, note: orNull(fields.values.note) };
  const add = useAction(
    () =>
      point && fields.values.forAddress
        ? get(api.POST('/hazards', { body: { ...body, ...point, address: current?.address } }))
        : get(api.POST('/cases/{id}/hazards', { params: { path: { id: caseId } }, body })),
    onClose,
  );
  return (
    <FormDialog title={t.add} action={add} onClose={onClose}>
      <RadioChoice label={t.hazard} options={t.kinds} {...fields.value('kind')} />
      <TextInput label={t.note} {...fields.text('note')} />
      {point && <Checkbox label={t.forAddress} {...fields.check('forAddress')} />}
    </FormDialog>
  );
}
