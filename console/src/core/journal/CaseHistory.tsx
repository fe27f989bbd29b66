import { Table } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, list } from '../api/client';
import { Time } from '../time/Time';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useJournalTexts } from './texts';
import { useWording } from './useWording';

const listEntries = (subject: string) =>
  list((page) => api.GET('/journal', { params: { query: { ...page, subject } } }));

export function CaseHistory({ id, missionIds }: { id: number; missionIds: number[] }) {
  const t = useJournalTexts();
  const wording = useWording();
  const [open, setOpen] = useState(false);
  const subjects = [`case/${id}`, ...missionIds.map((mission) => `mission/${mission}`)];
  const { data, error } = useQuery({
    queryKey: ['history', subjects],
    queryFn: async () => (await Promise.all(subjects.map(listEntries))).flat().sort((a, b) => a.seq - b.seq),
    meta: { follows: ['case', 'mission'] },
    enabled: open,
  });
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{t.history}</summary>
      <ProblemNotice error={error} />
      <Table fz={12} verticalSpacing={3} horizontalSpacing={4}>
        <Table.Tbody>
          {data?.map((entry) => (
            <Table.Tr key={entry.seq}>
              <Table.Td>
                <Time value={entry.time} />
              </Table.Td>
              <Table.Td>
                {wording.action(entry)} <span className="muted">{wording.details(entry)}</span>
              </Table.Td>
              <Table.Td c="dimmed">{entry.actor}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </details>
  );
}
