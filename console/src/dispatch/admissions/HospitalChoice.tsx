import { type ComboboxItem, MultiSelect, type MultiSelectProps, Radio, SimpleGrid, Stack } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { Hospital, Mission } from '../../core/api/types';
import { useLanguage } from '../../core/i18n/language';
import { byName, fold, matches } from '../../core/i18n/turkish';
import { formatExactDuration } from '../../core/time/format';
import { Choice } from '../../core/ui/Choice';
import { Notice } from '../../core/ui/Notice';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { RecordSelect } from '../../core/ui/RecordSelect';
import { Tag } from '../../core/ui/Tag';
import { useHospitals } from '../../resources/fleet/queries';
import { CountAge } from '../../resources/hospitals/CountAge';
import { DiversionState } from '../../resources/hospitals/Diversion';
import classes from '../../resources/hospitals/hospitals.module.css';
import { useHospitalTexts } from '../../resources/hospitals/texts';
import { type Proposal, proposalsQuery, useNeeds } from './proposals';

interface Props {
  mission: Mission;
  value: string | null;
  onChange: (hospital: string | null) => void;
}

/** The patient's needs, the hospitals that suit them best, and any other. Nothing is chosen until a person chooses. */
export function HospitalChoice({ mission, value, onChange }: Props) {
  const t = useHospitalTexts();
  const hospitals = useHospitals().data ?? [];
  const needs = useNeeds(mission);
  const proposals = useQuery({ ...proposalsQuery(mission, needs.values, 'choice'), placeholderData: keepPreviousData });
  const chosen = hospitals.find(({ id }) => id === value);
  return (
    <>
      <SimpleGrid cols={{ base: 2, xs: 3 }} spacing="xs">
        <NeedInput label={t.specialties} data={listOffered(hospitals, 'specialties')} {...needs.value('specialty')} />
        <NeedInput label={t.equipment} data={listOffered(hospitals, 'equipment')} {...needs.value('equipment')} />
        <Choice label={t.bedType} options={t.bedTypes} {...needs.value('bed')} />
      </SimpleGrid>
      <ProblemNotice error={proposals.error} />
      <Radio.Group label={t.proposals} aria-busy={proposals.isFetching} value={value} onChange={onChange}>
        {proposals.data?.length === 0 && <div className="muted">{t.noProposals}</div>}
        {proposals.data?.map((proposal, rank) => (
          <label key={proposal.hospital} className={classes.proposal}>
            <Radio size="xs" mt={2} value={proposal.hospital} />
            <ProposalFacts proposal={proposal} rank={rank} />
          </label>
        ))}
      </Radio.Group>
      <RecordSelect
        label={t.hospital}
        description={t.anyHospital}
        records={hospitals}
        value={value}
        onChange={onChange}
      />
      {chosen && (chosen.diversion !== null || !chosen.emergency) && (
        <Notice warning>
          <DiversionState hospital={chosen} />
        </Notice>
      )}
    </>
  );
}

/** Lists the specialties or equipment that any hospital has, each in one spelling. */
function listOffered(hospitals: Hospital[], kind: 'specialties' | 'equipment') {
  const spellings = new Map(hospitals.flatMap((hospital) => hospital[kind]).map((name) => [fold(name), { name }]));
  return [...spellings.values()].sort(byName).map(({ name }) => name);
}

function NeedInput(props: MultiSelectProps) {
  return (
    <MultiSelect
      searchable
      selectFirstOptionOnChange
      hidePickedOptions
      filter={({ options, search }) => (options as ComboboxItem[]).filter(({ label }) => matches(search, label))}
      {...props}
    />
  );
}

/** The most suitable hospital and the second choice, kept up to date. */
export function HospitalAdvice({ mission }: { mission: Mission }) {
  const t = useHospitalTexts();
  const needs = useNeeds(mission).values;
  const proposals = useQuery(proposalsQuery(mission, needs, 'glance')).data;
  if (!proposals?.length) return null;
  return (
    <Stack component="section" aria-label={t.proposals} gap={4}>
      <h3>
        {t.proposals} · {[t.bedTypes[needs.bed], ...needs.specialty, ...needs.equipment].join(', ')}
      </h3>
      {proposals.slice(0, 2).map((proposal, rank) => (
        <ProposalFacts key={proposal.hospital} proposal={proposal} rank={rank} />
      ))}
    </Stack>
  );
}

function ProposalFacts({ proposal, rank }: { proposal: Proposal; rank: number }) {
  const t = useHospitalTexts();
  const language = useLanguage();
  const { name, etaSeconds, lacking, freeBeds, reportedAt, stale, full, diversion } = proposal;
  const standing = [t.best, t.second][rank];
  return (
    <div style={{ flexGrow: 1 }}>
      <div className="line">
        <strong>{name}</strong>
        <strong className="end timer">{formatExactDuration(etaSeconds, language)}</strong>
      </div>
      <div className={classes.facts}>
        {standing && <Tag>{standing}</Tag>}
        {full ? <Tag strong>{t.full}</Tag> : freeBeds === null ? t.bedsUnknown : t.bedsFree(freeBeds)}
        {reportedAt && <CountAge reportedAt={reportedAt} stale={stale} />}
        {lacking.length > 0 && (
          <span>
            <Tag strong>{t.lacks}</Tag> {lacking.join(', ')}
          </span>
        )}
        {diversion && (
          <span>
            <Tag strong>{t.diverting}</Tag> {diversion}
          </span>
        )}
      </div>
    </div>
  );
}
