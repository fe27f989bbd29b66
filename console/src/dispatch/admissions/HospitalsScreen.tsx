import { Anchor, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useCan, useMe } from '../../core/access/session';
import type { Hospital } from '../../core/api/types';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { Dialog } from '../../core/ui/Dialog';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { href, useRoute } from '../../core/ui/route';
import { Tag } from '../../core/ui/Tag';
import { useHospitals } from '../../resources/fleet/queries';
import { useFleetTexts } from '../../resources/fleet/texts';
import { Beds } from '../../resources/hospitals/Beds';
import { CountAge } from '../../resources/hospitals/CountAge';
import { Diversion, DiversionState } from '../../resources/hospitals/Diversion';
import { BED_TYPES, type BedType, findCount } from '../../resources/hospitals/queries';
import { useHospitalTexts } from '../../resources/hospitals/texts';
import { useMissions } from '../missions/queries';
import { HospitalPage } from './HospitalPage';

export const hospitalHref = (id: string) => href('hospitals', encodeURIComponent(id));

/** A hospital's account has its own page. The centre has the table, and from there each hospital's page. */
export function HospitalsScreen() {
  const t = useHospitalTexts();
  const own = useMe().hospital;
  const [, wanted] = useRoute();
  const { data, error } = useHospitals();
  const shown = data?.find(({ id }) => (own ? id === own : encodeURIComponent(id) === wanted));
  if (!shown) return own ? <ProblemNotice error={error} /> : <HospitalTable />;
  return (
    <HospitalPage
      key={shown.id}
      hospital={shown}
      actions={!own && <Anchor href={href('hospitals')}>{t.allHospitals}</Anchor>}
    />
  );
}

function HospitalTable() {
  const t = useHospitalTexts();
  const fleet = useFleetTexts();
  const hospitals = useHospitals();
  const carrying = useMissions({ open: true }).data?.filter(({ status }) => status === 'transporting') ?? [];
  const canUpdate = useCan('updateBeds');
  const [updatingId, setUpdatingId] = useState<string>();
  const updating = hospitals.data?.find(({ id }) => id === updatingId);
  return (
    <Page title={t.hospitals}>
      <DataTable
        query={hospitals}
        rowKey={({ id }) => id}
        searchText={({ name, specialties, equipment }) => [name, ...specialties, ...equipment].join(' ')}
        toolbar={<span className="muted">{t.tableNote}</span>}
        empty={<Empty title={fleet.noHospitals} />}
        columns={[
          [t.hospital, ({ id, name }) => <Anchor href={hospitalHref(id)}>{name}</Anchor>],
          ...BED_TYPES.map((type): [string, (row: Hospital) => ReactNode] => [
            t.bedTypes[type],
            (row) => <Count hospital={row} type={type} />,
          ]),
          [t.admission, (row) => <DiversionState hospital={row} />],
          [t.coming, ({ id }) => carrying.filter(({ hospital }) => hospital === id).length || '–'],
          [
            '',
            ({ id, name }) => canUpdate && <RowButton label={t.update} row={name} onClick={() => setUpdatingId(id)} />,
          ],
        ]}
      />
      {updating && (
        <Dialog title={updating.name} onClose={() => setUpdatingId(undefined)}>
          <Stack gap="lg">
            <Beds hospital={updating} />
            <Diversion hospital={updating} />
          </Stack>
        </Dialog>
      )}
    </Page>
  );
}

function Count({ hospital, type }: { hospital: Hospital; type: BedType }) {
  const t = useHospitalTexts();
  const count = findCount(hospital, type);
  if (!count) return <span title={t.notReported}>–</span>;
  return (
    <>
      <div>{count.free === 0 ? <Tag strong>{t.full}</Tag> : <strong>{count.free}</strong>}</div>
      <CountAge reportedAt={count.reportedAt} />
    </>
  );
}
