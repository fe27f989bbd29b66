import { Paper, Title } from '@mantine/core';
import { defineTexts } from '../core/i18n/texts';
import { ImportButton } from '../core/imports/ImportDialog';
import { Page } from '../core/ui/Page';

const KINDS = ['subscribers', 'diagnoses', 'populations'] as const;

const useTexts = defineTexts({
  tables: ['Tablolar', 'Tables'],
  names: {
    subscribers: ['Aboneler', 'Subscribers'],
    diagnoses: ['Tanılar (ICD-10)', 'Diagnoses (ICD-10)'],
    populations: ['Mahalle nüfusları', 'Populations'],
  },
  uses: {
    subscribers: [
      'Numaranın kayıtlı olduğu ad ve adres. Çağrı gelince masada görünür.',
      'The name and address at which a number is registered. A desk sees them when it rings.',
    ],
    diagnoses: ['Vaka formunda aranan tanı listesi.', 'The list that the case form searches.'],
    populations: ['Raporlardaki kişi başına oranlar için.', 'For the rates per head in the reports.'],
  },
});

/** The imported tables that have no screen of their own. */
export function TablesTab() {
  const t = useTexts();
  return (
    <Page title={t.tables}>
      {KINDS.map((kind) => (
        <Paper key={kind} component="section" aria-label={t.names[kind]} withBorder p="md" className="line">
          <div>
            <Title order={2}>{t.names[kind]}</Title>
            <span className="muted">{t.uses[kind]}</span>
          </div>
          <span className="end">
            <ImportButton kind={kind} title={t.names[kind]} />
          </span>
        </Paper>
      ))}
    </Page>
  );
}
