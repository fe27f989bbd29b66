import { Anchor, Group } from '@mantine/core';
import { IconFileText } from '@tabler/icons-react';
import { useCan, useMe } from '../../core/access/session';
import { href } from '../../core/ui/route';
import { useFormList } from './queries';
import { useFormTexts } from './texts';

/** The screen on which this user fills in forms, if they may. */
export function useFormsScreen() {
  const isCrew = useMe().role === 'crew';
  const keepsRecords = useCan('patientRecords');
  return isCrew ? 'crew' : keepsRecords ? 'records' : undefined;
}

interface Props {
  caseId: number;
  mission: number;
  /** The form that is in view. A mission's only form then needs no link. */
  current?: number;
}

export function MissionForms({ caseId, mission, current }: Props) {
  const t = useFormTexts();
  const screen = useFormsScreen();
  const forms = useFormList(caseId).data?.filter((form) => form.mission === mission) ?? [];
  if (!screen || forms.every(({ id }) => id === current)) return null;
  return (
    <Group gap="2px 12px">
      {forms.map(({ id, closedAt }, at) => (
        <span key={id} className="line">
          <IconFileText size={15} aria-hidden />
          {id === current ? (
            <strong>{t.nthForm(at + 1, forms.length)}</strong>
          ) : (
            <Anchor href={href(screen, 'forms', id)}>{t.nthForm(at + 1, forms.length)}</Anchor>
          )}
          <span className="muted">{closedAt ? t.closed : t.open}</span>
        </span>
      ))}
    </Group>
  );
}
