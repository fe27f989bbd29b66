import { TextInput } from '@mantine/core';
import { api, asUpload, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { FormDialog } from '../../core/ui/Dialog';
import { Notice } from '../../core/ui/Notice';
import { RecordSelect } from '../../core/ui/RecordSelect';
import { useFields } from '../../core/ui/useFields';
import { useUnits } from '../fleet/queries';
import { useTrackingTexts } from './texts';

export function LogDialog({ onClose }: { onClose: () => void }) {
  const t = useTrackingTexts();
  const fields = useFields<{ unit: string | null; date: string; file?: File }>({ unit: null, date: '' });
  const upload = useAction(async () => {
    const { unit, date, file } = fields.values;
    if (!unit || !file) return undefined;
    const params = { path: { id: unit }, query: { date: date || undefined } };
    return (await get(api.POST('/units/{id}/logs', { params, ...asUpload(await file.arrayBuffer()) }))).counts;
  });
  const counts = upload.result;
  return (
    <FormDialog title={t.uploadLog} action={upload} submitLabel={t.upload} onClose={onClose}>
      <RecordSelect label={t.unit} records={useUnits().data} data-autofocus {...fields.value('unit')} />
      <TextInput
        type="file"
        label={t.logFile}
        required
        onChange={(event) => fields.set({ file: event.currentTarget.files?.[0] })}
      />
      <TextInput type="date" label={t.logDate} description={t.logDateNote} {...fields.text('date')} />
      {counts && (
        <Notice>
          {Object.entries(t.verdicts)
            .flatMap(([verdict, words]) => (counts[verdict] ? [`${words}: ${counts[verdict]}`] : []))
            .join(' · ')}
        </Notice>
      )}
    </FormDialog>
  );
}
