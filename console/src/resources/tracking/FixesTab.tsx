import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { Time } from '../../core/time/Time';
import { DataTable } from '../../core/ui/DataTable';
import { Download } from '../../core/ui/Download';
import { Empty } from '../../core/ui/Empty';
import { Notice } from '../../core/ui/Notice';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { findPoint, formatPoint } from '../../geography/map/points';
import { nameOf, useUnits } from '../fleet/queries';
import { LogDialog } from './LogDialog';
import { useTrackingTexts } from './texts';

const query = { limit: 200 };

export function FixesTab() {
  const t = useTrackingTexts();
  const units = useUnits().data;
  const mayUpload = useCan('editFleet');
  const mayVerify = useCan('viewJournal');
  const mayExport = useCan('exportEvidence');
  const [uploading, setUploading] = useState(false);
  const verify = useAction(() => get(api.GET('/seals/verification')));
  const counts = useQuery({
    queryKey: ['fixCounts'],
    queryFn: async () => (await get(api.GET('/fix-counts'))).items,
    meta: { follows: ['unit'] },
  });
  const setAside = useQuery({
    queryKey: ['setAsideFixes'],
    queryFn: async () => (await get(api.GET('/set-aside-fixes', { params: { query } }))).items,
    meta: { follows: ['unit'] },
  });
  const seals = verify.result;
  return (
    <Page
      title={t.fixes}
      actions={
        <>
          {mayExport && <Download label={t.evidenceKey} path="/evidence-key.pem" />}
          {mayVerify && (
            <Button variant="default" loading={verify.pending} onClick={() => verify.run()}>
              {t.checkSeals}
            </Button>
          )}
          {mayUpload && <Button onClick={() => setUploading(true)}>{t.uploadLog}</Button>}
        </>
      }
    >
      <ProblemNotice error={verify.error} />
      {seals && (
        <Notice warning={seals.firstBroken !== null}>
          {seals.firstBroken === null ? t.sealsWhole(seals.fixes) : t.sealBroken(seals.firstBroken)}
        </Notice>
      )}
      <h3>{t.counts}</h3>
      <DataTable
        query={counts}
        rowKey={({ unit, verdict }) => `${verdict} ${unit}`}
        columns={[
          [t.unit, ({ unit }) => nameOf(units, unit)],
          [t.reason, ({ verdict }) => t.verdicts[verdict]],
          [t.fixCount, ({ fixes }) => fixes],
        ]}
        empty={<Empty title={t.noCounts} />}
      />
      <div className="line">
        <h3>{t.setAside}</h3>
        <span className="end muted">{t.latest(query.limit)}</span>
      </div>
      <DataTable
        query={setAside}
        rowKey={({ id }) => id}
        columns={[
          [t.received, ({ receivedAt }) => <Time value={receivedAt} />],
          [t.unit, ({ unit }) => nameOf(units, unit)],
          [t.reason, ({ reason }) => t.verdicts[reason]],
          [t.claimedTime, ({ time }) => <Time value={time} />],
          [
            t.place,
            (fix) => {
              const point = findPoint(fix);
              return point && formatPoint(point);
            },
          ],
          [t.source, ({ source }) => t.sources[source]],
        ]}
        empty={<Empty title={t.noneSetAside} />}
      />
      {uploading && <LogDialog onClose={() => setUploading(false)} />}
    </Page>
  );
}
