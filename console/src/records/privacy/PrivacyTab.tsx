import { Button, Group, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { defineTexts } from '../../core/i18n/texts';
import { ConfirmDialog } from '../../core/ui/ConfirmDialog';
import { Form } from '../../core/ui/Form';
import { Notice } from '../../core/ui/Notice';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { Section } from '../../core/ui/Section';
import { useFields } from '../../core/ui/useFields';

const useTexts = defineTexts({
  title: ['Kişisel veriler', 'Personal data'],
  person: ['Bir kişinin verileri', 'One person’s data'],
  identity: ['Formdaki kimlik numarası', 'Identity number on their forms'],
  phone: ['Telefon', 'Telephone'],
  tag: ['Yaralı etiketi', 'Casualty tag'],
  find: ['Bul', 'Find'],
  nothing: ['Kayıt bulunamadı.', 'Nothing is held.'],
  download: ['İndir', 'Download'],
  erase: ['Kalıcı olarak sil', 'Erase for good'],
  eraseNote: [
    'Bu geri alınamaz. Raporların saydığı bilgiler adsız olarak kalır. Eski yedekler değişmez.',
    'This cannot be undone. What reports count stays, without a name. Earlier backups are not changed.',
  ],
  retention: ['Saklama süreleri, gün (boş: süresiz)', 'Retention in days (empty: for ever)'],
  periods: {
    recordDays: ['Vaka ve hasta kayıtları', 'Cases and patients'],
    callDays: ['Çağrılar', 'Calls'],
    fixDays: ['Araç konumları', 'Vehicles’ fixes'],
  },
  save: ['Kaydet', 'Save'],
  retentionNote: [
    'Süresi dolmuş her şey hemen silinmeye başlar. Bu geri alınamaz.',
    'All that is already past its period begins to be erased at once. This cannot be undone.',
  ],
});

export function PrivacyTab() {
  const t = useTexts();
  const { data, error } = useQuery({ queryKey: ['retention'], queryFn: () => get(api.GET('/privacy/retention')) });
  return (
    <Page title={t.title}>
      <Person />
      {data ? <Retention saved={data} /> : <ProblemNotice error={error} />}
    </Page>
  );
}

function Person() {
  const t = useTexts();
  const fields = useFields({ identity: '', phone: '', tag: '' });
  const [erasing, setErasing] = useState(false);
  // The person who was found is erased, whatever has been typed since.
  const search = useAction(async () => ({
    body: fields.values,
    ...(await get(api.POST('/privacy/export', { body: fields.values }))),
  }));
  const found = search.result;
  const counts = Object.entries(found?.tables ?? {}).map(([table, rows]) => `${table}: ${rows.length}`);
  return (
    <Section title={t.person}>
      <Form action={search} submitLabel={t.find}>
        <Group>
          {(['identity', 'phone', 'tag'] as const).map((key) => (
            <TextInput key={key} label={t[key]} w={240} {...fields.text(key)} />
          ))}
        </Group>
      </Form>
      {found && <Notice>{counts.join(' · ') || t.nothing}</Notice>}
      {found && counts.length > 0 && (
        <Group gap="xs">
          <Button
            component="a"
            variant="default"
            download="kisi.json"
            href={`data:application/json,${encodeURIComponent(JSON.stringify(found.tables, null, 2))}`}
          >
            {t.download}
          </Button>
          <Button variant="default" onClick={() => setErasing(true)}>
            {t.erase}
          </Button>
        </Group>
      )}
      {found && erasing && (
        <ConfirmDialog
          title={Object.values(found.body).filter(Boolean).join(' · ')}
          submitLabel={t.erase}
          note={t.eraseNote}
          perform={() => get(api.POST('/privacy/erasure', { body: found.body })).then(() => search.run())}
          onClose={() => setErasing(false)}
        />
      )}
    </Section>
  );
}

function Retention({ saved }: { saved: Schemas['Periods'] }) {
  const t = useTexts();
  const fields = useFields(saved);
  const [asking, setAsking] = useState(false);
  return (
    <Section title={t.retention}>
      <Form action={{ run: () => setAsking(true), pending: false, error: null }}>
        <Group>
          {(['recordDays', 'callDays', 'fixDays'] as const).map((key) => (
            <TextInput
              key={key}
              label={t.periods[key]}
              w={240}
              type="number"
              min={30}
              value={fields.values[key] ?? ''}
              onChange={(event) => fields.set({ [key]: Number(event.currentTarget.value) || null })}
            />
          ))}
        </Group>
      </Form>
      {asking && (
        <ConfirmDialog
          title={t.retention}
          submitLabel={t.save}
          note={t.retentionNote}
          perform={() => get(api.PUT('/privacy/retention', { body: fields.values }))}
          onClose={() => setAsking(false)}
        />
      )}
    </Section>
  );
}
