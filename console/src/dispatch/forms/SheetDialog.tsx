import { Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Dialog } from '../../core/ui/Dialog';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { type Content, type Sheet, useSheet } from './queries';
import { type Fact, Facts, Section } from './Section';
import { PrintLink, SheetFacts, SheetMarks } from './SheetFacts';
import { useFormTexts } from './texts';
import { useValueWording } from './useValueWording';
import { findGlasgowScore } from './values';
import { useFormWords } from './words';

/** A form to read and print. `children` go above it: what must not be hidden while it is open. */
export function SheetDialog({ id, onClose, children }: { id: number; onClose: () => void; children?: ReactNode }) {
  const t = useFormTexts();
  const { data: sheet, error, refetch, isFetching } = useSheet(id);
  return (
    <Dialog title={[t.form, sheet?.protocolNumber].join(' ')} onClose={onClose} wide>
      <Stack gap="xs">
        {children}
        <ProblemNotice error={error} />
        {sheet && (
          <>
            <Group gap="xs">
              <SheetMarks sheet={sheet} />
              <Button variant="default" size="sm" ml="auto" aria-busy={isFetching} onClick={() => void refetch()}>
                {t.reread}
              </Button>
              <PrintLink sheet={sheet} />
            </Group>
            <Written sheet={sheet} />
            <SheetFacts sheet={sheet} />
          </>
        )}
      </Stack>
    </Dialog>
  );
}

function Written({ sheet: { content, diagnoses } }: { sheet: Sheet }) {
  const t = useFormTexts();
  const words = useFormWords();
  const describe = useValueWording(diagnoses);
  const score = findGlasgowScore(content);
  const facts = (Object.keys(words.fields) as (keyof Content)[]).flatMap((field): Fact[] => {
    const fact: Fact = [words.fields[field], describe(field, content[field])];
    if (field === 'glasgowMotor' && score) return [fact, [t.glasgow, `${score} / 15`]];
    return fact[1] || field === 'name' ? [fact] : [];
  });
  return (
    <Section title={t.sections.patient}>
      <Facts facts={facts} />
    </Section>
  );
}
