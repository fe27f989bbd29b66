import { Anchor, Box, Button, Group, Stack, TextInput } from '@mantine/core';
import { IconFileImport } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { api, asUpload, get } from '../api/client';
import type { ImportPreview, Paths } from '../api/types';
import { useAction } from '../api/useAction';
import { DataTable } from '../ui/DataTable';
import { Dialog } from '../ui/Dialog';
import { Notice } from '../ui/Notice';
import { ProblemNotice } from '../ui/ProblemNotice';
import { Tag } from '../ui/Tag';
import { useCommonTexts } from '../ui/texts';
import { useImportTexts } from './texts';

export type ImportKind = Paths['/imports/{kind}']['post']['parameters']['path']['kind'];

interface Props {
  kind: ImportKind;
  title: string;
}

export function ImportButton(props: Props) {
  const t = useImportTexts();
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="default" leftSection={<IconFileImport size={15} />} onClick={() => setOpen(true)}>
        {t.importFile}
      </Button>
      {open && <ImportDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

/** The bytes that were previewed are the ones imported, even if the file is saved again in between. */
function ImportDialog({ kind, title, onClose }: Props & { onClose: () => void }) {
  const t = useImportTexts();
  const common = useCommonTexts();
  const preview = useMutation({
    async mutationFn(file: File) {
      const upload = { params: { path: { kind } }, ...asUpload(await file.arrayBuffer()) };
      return { upload, table: await get(api.POST('/imports/{kind}/preview', upload)) };
    },
  });
  const apply = useAction(async (previewed: NonNullable<typeof preview.data>) => ({
    previewed,
    counts: await get(api.POST('/imports/{kind}', previewed.upload)),
  }));
  const previewed = preview.data;
  const done = previewed && apply.result?.previewed === previewed ? apply.result.counts : undefined;
  return (
    <Dialog title={`${t.importFile}: ${title}`} onClose={onClose} wide>
      <Stack gap="sm">
        <div>
          {t.note}{' '}
          <Anchor href={`/api/v1/imports/${kind}/template.xlsx`} fz="inherit" underline="always">
            {t.template}
          </Anchor>
        </div>
        <TextInput
          type="file"
          label={t.file}
          data-autofocus
          aria-busy={preview.isPending}
          // Choosing the same file again, once it is mended, must count as a change.
          onClick={(event) => (event.currentTarget.value = '')}
          onChange={({ currentTarget: { files } }) => files?.[0] && preview.mutate(files[0])}
        />
        {previewed && !done && <PreviewTable table={previewed.table} />}
        {done && <Notice>{t.imported(done.added, done.updated, done.unchanged)}</Notice>}
        <ProblemNotice error={preview.error ?? (previewed ? apply.error : null)} />
        <Group gap="xs">
          {previewed && !done && (
            <Button size="sm" aria-busy={apply.pending} onClick={() => apply.run(previewed)}>
              {t.import}
            </Button>
          )}
          <Button variant="default" size="sm" onClick={onClose}>
            {common.close}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}

function PreviewTable({ table: { counts, columns, rows } }: { table: ImportPreview }) {
  const t = useImportTexts();
  const { added, updated, unchanged } = counts;
  type Row = (typeof rows)[number];
  return (
    <>
      <Notice>
        {t.previewed(added, updated, unchanged)} {rows.length < added + updated + unchanged && t.onlySome(rows.length)}
      </Notice>
      <Box mah="40vh" tabIndex={0} style={{ overflow: 'auto' }}>
        <DataTable
          query={{ data: rows, error: null }}
          rowKey={(row) => row.number}
          empty={null}
          columns={[
            [t.row, (row) => row.number],
            [t.outcome, ({ outcome }) => <Tag strong={outcome !== 'unchanged'}>{t.outcomes[outcome]}</Tag>],
            ...columns.map((name, at): [string, (row: Row) => string | undefined] => [name, (row) => row.cells[at]]),
          ]}
        />
      </Box>
    </>
  );
}
