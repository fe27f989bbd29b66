import { Box, Button, Checkbox, Group, TextInput } from '@mantine/core';
import { useState } from 'react';
import { api, get } from '../../core/api/client';
import type { Point } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { useCentre } from '../../core/time/centre';
import { fromWallTime } from '../../core/time/format';
import { Choice } from '../../core/ui/Choice';
import { Form } from '../../core/ui/Form';
import { Notice } from '../../core/ui/Notice';
import { Panel } from '../../core/ui/Panel';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { orNull } from '../../core/ui/useFields';
import { AddressInput } from '../addresses/AddressInput';
import { isDirected } from './MarksOnMap';
import { useRoadTexts } from './texts';
import type { MarkDraft } from './useMarkDraft';

export function MarkForm({ draft, onFound }: { draft: MarkDraft; onFound: (point: Point) => void }) {
  const t = useRoadTexts();
  const { timeZone } = useCentre();
  const [sought, setSought] = useState('');
  const { fields, line } = draft;
  const { id, kind, bothWays, speedKmh, street, note, startsAt, endsAt, points } = fields.values;
  const hasSpeed = kind === 'slowdown' || kind === 'ice';
  const save = useAction(async () => {
    if (!line) return;
    const body = {
      kind,
      geometry: { type: 'LineString', coordinates: line },
      bothWays: !isDirected(fields.values),
      speedKmh: hasSpeed ? Number(speedKmh) : null,
      street: orNull(street),
      note: orNull(note),
      startsAt: fromWallTime(startsAt, timeZone),
      endsAt: fromWallTime(endsAt, timeZone),
    };
    await get(id ? api.PUT('/map/marks/{id}', { params: { path: { id } }, body }) : api.POST('/map/marks', { body }));
    draft.close();
  });

  return (
    <Panel title={t.addMark}>
      <Box p="sm">
        <Form action={save} onCancel={draft.close} deliberate>
          <AddressInput
            value={sought}
            onChange={setSought}
            onChoose={(place) => {
              setSought('');
              draft.addPoint(place);
              onFound(place);
            }}
          />
          {line ? <span className="muted">{t.drawHint}</span> : <Notice>{t.drawHint}</Notice>}
          <ProblemNotice error={draft.error} />
          <Choice label={t.kind} options={t.kinds} {...fields.value('kind')} />
          {kind !== 'oneWay' && kind !== 'twoWay' && <Checkbox label={t.bothWays} {...fields.check('bothWays')} />}
          <Group gap="xs">
            {points.length > 0 && (
              <Button variant="default" onClick={draft.undoPoint}>
                {t.undoPoint}
              </Button>
            )}
            {line && isDirected({ kind, bothWays }) && (
              <Button
                variant="default"
                onClick={() => fields.set({ line: line.toReversed(), points: points.toReversed() })}
              >
                {t.reverse}
              </Button>
            )}
          </Group>
          {hasSpeed && (
            <TextInput label={t.speed} type="number" min={3} max={100} required {...fields.text('speedKmh')} />
          )}
          <TextInput label={t.street} {...fields.text('street')} />
          <TextInput label={t.note} {...fields.text('note')} />
          <Group gap="xs" grow>
            <TextInput label={t.startsAt} type="datetime-local" {...fields.text('startsAt')} />
            <TextInput label={t.endsAt} type="datetime-local" {...fields.text('endsAt')} />
          </Group>
          <span className="muted">{t.timesHint}</span>
        </Form>
      </Box>
    </Panel>
  );
}
