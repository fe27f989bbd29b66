import { Button, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { ConfirmDialog } from '../../core/ui/ConfirmDialog';
import { DataTable, RowButton } from '../../core/ui/DataTable';
import { FormDialog } from '../../core/ui/Dialog';
import { Download } from '../../core/ui/Download';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { ProblemNotice } from '../../core/ui/ProblemNotice';
import { navigate, useRoute } from '../../core/ui/route';
import { useCommonTexts } from '../../core/ui/texts';
import { orNull, useFields } from '../../core/ui/useFields';
import type { Columns } from './parts';
import { byId, useRegions } from './queries';
import { RegionEditor } from './RegionEditor';
import { RunDialog } from './RunDialog';
import { usePlanTexts } from './texts';

type Summary = Schemas['RegionSummary'];

export function RegionsTab() {
  const t = usePlanTexts();
  const common = useCommonTexts();
  const [, , id] = useRoute();
  const regions = useRegions();
  const plans = useCan('plan');
  const [uploading, setUploading] = useState(false);
  const [running, setRunning] = useState<number>();
  const [removing, setRemoving] = useState<Summary>();
  const addExample = useAction(() => get(api.POST('/regions/examples')));
  if (Number(id)) return <RegionEditor id={Number(id)} />;
  return (
    <Page
      title={t.regions}
      actions={
        plans && (
          <>
            <Button variant="default" onClick={() => addExample.run()}>
              {t.addExample}
            </Button>
            <Button onClick={() => setUploading(true)}>{t.upload}</Button>
          </>
        )
      }
    >
      <ProblemNotice error={addExample.error} />
      <DataTable
        query={regions}
        rowKey={(region) => region.id}
        empty={<Empty title={t.noRegions}>{t.noRegionsNote}</Empty>}
        columns={[
          [t.name, ({ name }) => <strong>{name}</strong>],
          ...(['areas', 'hospitals', 'sites', 'stations', 'scenarios'] as const).map(
            (table): Columns<Summary>[number] => [t.tables[table], (region) => region[table]],
          ),
          [
            '',
            (region) => (
              <>
                <Download label="XLSX" path={`/regions/${region.id}/region.xlsx`} />
                {plans && <RowButton label={t.newRun} row={region.name} onClick={() => setRunning(region.id)} />}
                {plans && (
                  <RowButton
                    label={common.edit}
                    row={region.name}
                    onClick={() => navigate('plans', 'regions', region.id)}
                  />
                )}
                {plans && <RowButton label={t.remove} row={region.name} onClick={() => setRemoving(region)} />}
              </>
            ),
          ],
        ]}
      />
      {uploading && <UploadDialog onClose={() => setUploading(false)} />}
      {running && <RunDialog region={running} onClose={() => setRunning(undefined)} />}
      {removing && (
        <ConfirmDialog
          title={t.reallyRemove(removing.name)}
          submitLabel={t.remove}
          perform={() => get(api.DELETE('/regions/{id}', byId(removing.id)))}
          onClose={() => setRemoving(undefined)}
        />
      )}
    </Page>
  );
}

async function encode(file: File) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { name: file.name, base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
}

function UploadDialog({ onClose }: { onClose: () => void }) {
  const t = usePlanTexts();
  const fields = useFields({ name: '', scenarios: '', files: [] as File[] });
  const { name, scenarios, files } = fields.values;
  const upload = useAction(
    async () =>
      get(
        api.POST('/regions', {
          body: { name, scenarios: orNull(scenarios), files: await Promise.all(files.map(encode)) },
        }),
      ),
    onClose,
  );
  return (
    <FormDialog title={t.upload} action={upload} onClose={onClose} wide>
      <TextInput label={t.name} required data-autofocus {...fields.text('name')} />
      <TextInput
        label={t.files}
        type="file"
        multiple
        required
        onChange={(event) => fields.set({ files: [...(event.currentTarget.files ?? [])] })}
      />
      <TextInput label={t.otherScenarios} placeholder="scenarios" {...fields.text('scenarios')} />
    </FormDialog>
  );
}
