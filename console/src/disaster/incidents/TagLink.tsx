import { Anchor, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { Time } from '../../core/time/Time';
import { Dialog } from '../../core/ui/Dialog';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Section } from '../../core/ui/Section';
import { ClassMark, Score } from './ClassMark';
import { grade } from './grading';
import { type Casualty, usePlaceNames } from './queries';
import { useIncidentTexts } from './texts';

type Named = Pick<Casualty, 'tag' | 'incident'>;

/** A tag, which opens its casualty's record for those who may read it. */
export function TagLink({ casualty: { tag, incident } }: { casualty: Named }) {
  const [open, setOpen] = useState(false);
  if (!useCan('triage') || incident === null) return tag;
  return (
    <>
      <Anchor component="button" fw={600} onClick={() => setOpen(true)}>
        {tag}
      </Anchor>
      {open && (
        <Dialog title={tag} wide onClose={() => setOpen(false)}>
          <CasualtyFile id={incident} tag={tag} />
        </Dialog>
      )}
    </>
  );
}

function CasualtyFile({ id, tag }: { id: number; tag: string }) {
  const t = useIncidentTexts();
  const nameOf = usePlaceNames();
  const { data, error } = useQuery({
    queryKey: ['casualty', id, tag],
    queryFn: () => get(api.GET('/incidents/{id}/casualties/{tag}', { params: { path: { id, tag } } })),
    meta: { follows: [], journalled: true },
  });
  if (!data) return <ProblemNotice error={error} />;
  return (
    <Stack gap="sm">
      <div>
        <ClassMark {...data} /> RPM <Score {...data} /> · {nameOf(data)}
      </div>
      <div className="typed">
        <strong>{data.name}</strong> {data.features}
      </div>
      <Section title={t.assessments}>
        {data.assessments.map(({ time, assessedBy, signs }, at) => (
          <div key={at} className="typed">
            <Time value={time} /> <ClassMark {...grade(signs)} />
            {[
              signs.rpm !== null && `RPM ${signs.rpm}`,
              signs.override && t.override,
              signs.name,
              signs.features,
              assessedBy,
            ]
              .filter(Boolean)
              .join(' · ')}
          </div>
        ))}
      </Section>
      <Section title={t.history}>
        {data.history.length === 0 && '–'}
        {data.history.map((stay, at) => (
          <div key={at}>
            <Time value={stay.time} /> {nameOf(stay)}
          </div>
        ))}
      </Section>
    </Stack>
  );
}
