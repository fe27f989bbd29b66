import { Code, TextInput } from '@mantine/core';
import { useRef } from 'react';
import { api, get } from '../api/client';
import { useAction } from '../api/useAction';
import { FormDialog } from '../ui/Dialog';
import { Notice } from '../ui/Notice';
import { useCommonTexts } from '../ui/texts';
import { useFleetTexts } from './texts';

const COLUMNS = {
  stations: 'id, name, lat, lon',
  hospitals: 'id, name, lat, lon [, beds, emergency, specialties, equipment]',
  units: 'id, name, station, tracker_key [, kind]',
};

export type ImportKind = keyof typeof COLUMNS;

export function ImportDialog({ kind, onClose }: { kind: ImportKind; onClose: () => void }) {
  const t = useFleetTexts();
  const common = useCommonTexts();
  const input = useRef<HTMLInputElement>(null);
  const upload = useAction(() =>
    get(
      api.POST('/imports/{kind}', {
        params: { path: { kind } },
        headers: { 'Content-Type': 'application/octet-stream' },
        // OpenAPI calls bytes a string. The file goes as it is, for the server to find its encoding.
        body: '',
        bodySerializer: () => input.current?.files?.[0],
      }),
    ),
  );
  const counts = upload.result;
  return (
    <FormDialog
      title={`${t.importFile}: ${t[kind]}`}
      action={upload}
      submitLabel={t.import}
      cancelLabel={common.close}
      onClose={onClose}
    >
      <div>
        {t.importNote} <Code>{COLUMNS[kind]}</Code>
      </div>
      <TextInput ref={input} type="file" label={t.file} required data-autofocus />
      {counts && <Notice>{t.imported(counts.added, counts.updated, counts.unchanged)}</Notice>}
    </FormDialog>
  );
}
