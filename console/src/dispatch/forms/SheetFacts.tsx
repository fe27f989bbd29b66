import { Anchor, Box, Button, Group } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useCan } from '../../core/access/session';
import { useLanguage } from '../../core/i18n/language';
import { Time } from '../../core/time/Time';
import { href } from '../../core/ui/route';
import { Tag } from '../../core/ui/Tag';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import { PriorityMark } from '../cases/PriorityMark';
import { useCaseTexts } from '../cases/texts';
import { useMissionTexts } from '../missions/texts';
import type { Content, Sheet } from './queries';
import { type Fact, Facts, Section } from './Section';
import { useFormTexts } from './texts';
import { useValueWording } from './useValueWording';
import { useFormWords } from './words';

export function SheetMarks({ sheet }: { sheet: Sheet }) {
  const t = useFormTexts();
  return (
    <Group gap={6}>
      {sheet.forensic && <Tag strong>{t.forensic}</Tag>}
      {sheet.paper && <Tag>{t.paper}</Tag>}
      <Tag>{sheet.closedAt ? t.closed : t.open}</Tag>
    </Group>
  );
}

export function PrintLink({ sheet }: { sheet: Sheet }) {
  const t = useFormTexts();
  const url = `/api/v1/forms/${sheet.id}/form.pdf?language=${useLanguage()}`;
  return (
    <Button component="a" href={url} download variant="default" size="sm" px={10} aria-label={t.print}>
      <IconPrinter size={15} aria-hidden />
      <Box component="span" ml={8} visibleFrom="xs">
        {t.print}
      </Box>
    </Button>
  );
}

/** What a form shows and nobody types into it: its case, its times, and the values that were corrected. */
export function SheetFacts({ sheet }: { sheet: Sheet }) {
  const t = useFormTexts();
  const cases = useCaseTexts();
  const missions = useMissionTexts();
  const words = useFormWords();
  const describe = useValueWording(sheet.diagnoses);
  const unitName = nameOf(useUnits().data, sheet.unit);
  const canSeeCase = useCan('viewCases');
  const stepNames = { ...missions.steps, ...(!sheet.hospital && sheet.times.atHospital && missions.stepsToAddress) };
  const at = (name: string, time: string | null): Fact => [name, time && <Time value={time} withDate />];
  const caseName = `#${sheet.case}`;
  return (
    <>
      <Section title={t.sections.mission}>
        <Facts
          facts={[
            [t.facts.case, canSeeCase ? <Anchor href={href('dispatch', sheet.case)}>{caseName}</Anchor> : caseName],
            [cases.reason, cases.reasons[sheet.reason]],
            [
              cases.priority,
              <span className="line">
                <PriorityMark priority={sheet.priority} named />
              </span>,
            ],
            [t.facts.address, sheet.address],
            [t.facts.unit, unitName],
            [t.facts.crew, sheet.crew.join('\n') || <span className="muted">{t.noCrew}</span>],
            [missions.hospital, sheet.hospital],
          ]}
        />
      </Section>
      <Section title={t.sections.times}>
        <Facts
          facts={[
            at(t.facts.callArrivedAt, sheet.callArrivedAt ?? sheet.caseOpenedAt),
            at(t.facts.callAnsweredAt, sheet.callAnsweredAt),
            at(t.facts.caseRecordedAt, sheet.caseRecordedAt),
            ...Object.entries(stepNames).map(([step, name]) => at(name, sheet.times[step as keyof Sheet['times']])),
            at(t.facts.closedAt, sheet.closedAt),
            [t.facts.closedBy, sheet.closedBy],
          ]}
        />
      </Section>
      {sheet.corrections.length > 0 && (
        <Section title={t.sections.corrections}>
          {sheet.corrections.map(({ field, was, correctedBy, time }, row) => (
            <div key={row}>
              <div className="muted">
                {words.fields[field as keyof Content]} · {correctedBy} · <Time value={time} />
              </div>
              <div className="typed">{describe(field as keyof Content, was as Content[keyof Content])}</div>
            </div>
          ))}
        </Section>
      )}
    </>
  );
}
