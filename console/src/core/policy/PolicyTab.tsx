import { Paper, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { api, get } from '../api/client';
import { useAction } from '../api/useAction';
import { useLanguage } from '../i18n/language';
import { formatExactDuration } from '../time/format';
import { Form } from '../ui/Form';
import { Notice } from '../ui/Notice';
import { Page } from '../ui/Page';
import { ProblemNotice } from '../ui/ProblemNotice';
import { Section } from '../ui/Section';
import { orNull, useFields } from '../ui/useFields';
import { type Policy, usePolicy } from './queries';
import { usePolicyTexts } from './texts';

type Limit = Extract<keyof Policy, `${string}${'Seconds' | 'Kmh' | 'Km'}`>;

const DAY_SECONDS = 86_400;
const MOST_KM = 2000;

export function PolicyTab() {
  const t = usePolicyTexts();
  const { data, error } = usePolicy();
  return <Page title={t.policy}>{data ? <PolicyForm policy={data} /> : <ProblemNotice error={error} />}</Page>;
}

/** Holds only what was typed, over the policy of the moment, so that saving does not undo someone else's change. */
function PolicyForm({ policy }: { policy: Policy }) {
  const t = usePolicyTexts();
  const language = useLanguage();
  const { values: typed, set } = useFields<Partial<Record<keyof Policy, string>>>({});
  const { blockedMessageUri = policy.blockedMessageUri ?? '', exchangeAddresses, ...limits } = typed;
  const addresses = exchangeAddresses ?? policy.exchangeAddresses.join('\n');
  const save = useAction(async () => {
    const body = {
      ...policy,
      ...Object.fromEntries(Object.entries(limits).map(([limit, seconds]) => [limit, Number(seconds)])),
      blockedMessageUri: orNull(blockedMessageUri),
      exchangeAddresses: addresses.split(/[\s,]+/).filter(Boolean),
    };
    await get(api.PUT('/policy', { body }));
    return typed;
  });

  const listInputs = (...shown: Limit[]) => (
    <SimpleGrid cols={{ base: 1, sm: 3 }} verticalSpacing="xs">
      {shown.map((limit) => {
        const value = limits[limit] ?? String(policy[limit]);
        const isTime = limit.endsWith('Seconds');
        return (
          <TextInput
            key={limit}
            label={t.limits[limit]}
            type="number"
            required
            withAsterisk={false}
            min={1}
            max={isTime ? DAY_SECONDS : MOST_KM}
            rightSection={isTime && t.seconds}
            description={isTime && formatExactDuration(Number(value), language)}
            value={value}
            onChange={(event) => set({ [limit]: event.currentTarget.value })}
          />
        );
      })}
    </SimpleGrid>
  );

  return (
    <Paper withBorder p="md" pb="xs">
      <Form stickyButtons action={save}>
        <Section title={t.quiet}>{listInputs('callSeconds', 'handOverSeconds')}</Section>
        <Section title={t.alarming}>
          {listInputs('dispatchSeconds', 'departureSeconds', 'sceneSeconds', 'hospitalSeconds', 'escalationSeconds')}
        </Section>
        <Section title={t.vehicles}>
          {listInputs('acknowledgementSeconds', 'silenceSeconds', 'idleSilenceSeconds')}
          {listInputs('urgentSpeedLimitKmh', 'speedLimitKmh', 'zoneKm')}
        </Section>
        <Section title={t.other}>{listInputs('bookingLeadSeconds', 'staleBedsSeconds', 'blockedWaitSeconds')}</Section>
        <Section title={t.telephone}>
          <SimpleGrid cols={{ base: 1, sm: 2 }}>
            <TextInput
              label={t.blockedMessage}
              description={t.blockedMessageNote}
              value={blockedMessageUri}
              onChange={(event) => set({ blockedMessageUri: event.currentTarget.value })}
            />
            <Textarea
              label={t.exchangeAddresses}
              description={t.exchangeAddressesNote}
              rows={3}
              value={addresses}
              onChange={(event) => set({ exchangeAddresses: event.currentTarget.value })}
            />
          </SimpleGrid>
        </Section>
        {save.result === typed && <Notice>{t.saved}</Notice>}
      </Form>
    </Paper>
  );
}
