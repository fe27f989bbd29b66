import { Anchor, Group } from '@mantine/core';
import { Elapsed } from '../../core/time/Elapsed';
import { Time } from '../../core/time/Time';
import { DataTable } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { href } from '../../core/ui/route';
import { Tag } from '../../core/ui/Tag';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import { useCaseTexts } from '../cases/texts';
import { useMissionTexts } from '../missions/texts';
import { useFormList } from './queries';
import { useFormTexts } from './texts';
import { useFormWords } from './words';

export function OpenForms() {
  const t = useFormTexts();
  const words = useFormWords();
  const cases = useCaseTexts();
  const missions = useMissionTexts();
  const units = useUnits().data;
  const { data, error } = useFormList();
  // A form from paper is older than its number says.
  const oldestFirst = data?.toSorted((a, b) => Date.parse(a.assignedAt) - Date.parse(b.assignedAt));
  return (
    <Page title={t.openForms}>
      <DataTable
        query={{ data: oldestFirst, error }}
        rowKey={({ id }) => id}
        searchText={({ protocolNumber, unit, reason, forensic }) =>
          [protocolNumber, nameOf(units, unit), cases.reasons[reason], forensic ? t.forensic : ''].join(' ')
        }
        empty={<Empty title={t.noOpenForms}>{t.noOpenFormsNote}</Empty>}
        columns={[
          [
            t.protocol,
            ({ id, protocolNumber }) => (
              <Anchor fw={620} href={href('records', 'forms', id)}>
                {protocolNumber}
              </Anchor>
            ),
          ],
          [t.facts.unit, ({ unit }) => nameOf(units, unit)],
          [
            cases.reason,
            ({ reason, forensic }) => (
              <Group gap={6}>
                {cases.reasons[reason]} {forensic && <Tag strong>{t.forensic}</Tag>}
              </Group>
            ),
          ],
          [missions.steps.assigned, ({ assignedAt }) => <Time value={assignedAt} />],
          [t.waitingFor, ({ assignedAt }) => <Elapsed since={assignedAt} />],
          [
            words.fields.outcome,
            ({ outcome, missionOver }) => (
              <Group gap={6}>
                {outcome && words.outcome[outcome]} {!missionOver && <Tag>{t.missionGoesOn}</Tag>}
              </Group>
            ),
          ],
          [t.facts.case, (form) => <Anchor href={href('dispatch', form.case)}>#{form.case}</Anchor>],
        ]}
      />
    </Page>
  );
}
