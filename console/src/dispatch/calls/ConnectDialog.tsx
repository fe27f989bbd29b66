import { TextInput } from '@mantine/core';
import { useState } from 'react';
import { useAccessTexts } from '../../core/access/texts';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { RadioChoice } from '../../core/ui/Choice';
import { FormDialog } from '../../core/ui/Dialog';
import { useFields } from '../../core/ui/useFields';
import { useCase } from '../cases/queries';
import { callPath, type Call, useDesks } from './queries';
import { useCallTexts } from './texts';

export type Connection = 'transfer' | 'threeWay';

const OTHER = 'other';

/** Asks the exchange to put the caller through, or to add a third party. */
export function ConnectDialog({ call, kind, onClose }: { call: Call; kind: Connection; onClose: () => void }) {
  const t = useCallTexts();
  const { roles } = useAccessTexts();
  const opened = useCase(call.case ?? undefined).data;
  // The desks are read once, on opening, so that the choices hold still.
  const [desks] = useState(
    useDesks().data?.flatMap(({ sipUri, ...desk }) =>
      sipUri && desk.ready && desk.role !== 'callTaker' && desk.username !== call.desk ? [{ ...desk, sipUri }] : [],
    ) ?? [],
  );
  const wantedRole = opened?.reason === 'transfer' ? 'clerk' : 'physician';
  const likely =
    desks.find(({ username }) => username === opened?.physician) ??
    desks.find((desk) => desk.role === wantedRole && desk.call === null);
  const fields = useFields({ desk: (kind === 'transfer' ? likely?.sipUri : undefined) ?? OTHER, number: '' });
  const { desk, number } = fields.values;
  const request = { ...callPath(call.id), body: { to: desk === OTHER ? number.trim() : desk } };
  const ask = useAction(
    () => get(api.POST(kind === 'transfer' ? '/calls/{id}/transfer' : '/calls/{id}/three-way', request)),
    onClose,
  );
  const options = Object.fromEntries(
    desks.map(({ sipUri, name, role, call: busyWith }) => [
      sipUri,
      [name, roles[role], busyWith && t.states.talking].filter(Boolean).join(' · '),
    ]),
  );
  return (
    <FormDialog title={t[kind]} action={ask} submitLabel={t[kind]} onClose={onClose}>
      {desks.length > 0 && (
        <RadioChoice<string> label={t.to} options={{ ...options, [OTHER]: t.otherNumber }} {...fields.value('desk')} />
      )}
      {desk === OTHER && <TextInput label={t.numberOrSip} required data-autofocus {...fields.text('number')} />}
    </FormDialog>
  );
}
