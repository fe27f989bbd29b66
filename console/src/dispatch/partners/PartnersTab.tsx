import { Button, Paper, Title } from '@mantine/core';
import { useState } from 'react';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { Tag } from '../../core/ui/Tag';
import { useCommonTexts } from '../../core/ui/texts';
import { Deliveries } from './Deliveries';
import { PartnerDialog, ReplaceSecretDialog, ShowSecretDialog } from './PartnerDialogs';
import { type Partner, useDeliveries, usePartners } from './queries';
import { usePartnerTexts } from './texts';

export function PartnersTab() {
  const t = usePartnerTexts();
  const common = useCommonTexts();
  const partners = usePartners();
  const undelivered = useDeliveries().data;
  const [editing, setEditing] = useState<{ partner?: Partner }>();
  const [showing, setShowing] = useState<Partner>();
  const [replacing, setReplacing] = useState<Partner>();
  return (
    <Page title={t.partners} actions={<Button onClick={() => setEditing({})}>{t.add}</Button>}>
      <DataTable
        query={partners}
        rowKey={(partner) => partner.id}
        empty={<Empty title={t.none}>{t.noneNote}</Empty>}
        columns={[
          [t.name, (partner) => <strong>{partner.name}</strong>],
          [t.kind, (partner) => t.kinds[partner.kind]],
          [t.url, (partner) => <span className="typed">{partner.url}</span>],
          [t.state, (partner) => (partner.disabled ? <Tag strong>{t.disabled}</Tag> : t.enabled)],
          [
            '',
            (partner) => (
              <>
                <RowButton label={t.secret} row={partner.name} onClick={() => setShowing(partner)} />
                <RowButton label={t.replace} row={partner.name} onClick={() => setReplacing(partner)} />
                <RowButton label={common.edit} row={partner.name} onClick={() => setEditing({ partner })} />
              </>
            ),
          ],
        ]}
      />
      <Title order={2} mt="sm">
        {t.undelivered}
      </Title>
      <Paper withBorder p="sm">
        {undelivered?.length === 0 ? <Empty title={t.allDelivered} /> : <Deliveries />}
      </Paper>
      {editing && <PartnerDialog partner={editing.partner} onClose={() => setEditing(undefined)} />}
      {showing && <ShowSecretDialog partner={showing} onClose={() => setShowing(undefined)} />}
      {replacing && <ReplaceSecretDialog partner={replacing} onClose={() => setReplacing(undefined)} />}
    </Page>
  );
}
