import { Checkbox, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { api, get } from '../../core/api/client';
import { Problem } from '../../core/api/problem';
import { useAction } from '../../core/api/useAction';
import { Choice } from '../../core/ui/Choice';
import { FormDialog } from '../../core/ui/Dialog';
import { FloatingProblem } from '../../core/ui/FloatingProblem';
import { SecretDialog } from '../../core/ui/SecretDialog';
import { orNull, useFields } from '../../core/ui/useFields';
import { type Partner, usePartners } from './queries';
import { usePartnerTexts } from './texts';

interface Props {
  partner: Partner;
  onClose: () => void;
}

const BLANK: Partner = { id: '', name: '', kind: 'police', url: null, disabled: false };

const atPartner = (id: string) => ({ params: { path: { id } } });

export function PartnerDialog({ partner, onClose }: { partner: Partner | undefined; onClose: () => void }) {
  const t = usePartnerTexts();
  const known = usePartners().data;
  const fields = useFields({ ...(partner ?? BLANK), url: partner?.url ?? '' });
  const exchange = fields.values.kind === 'exchange';
  const save = useAction(async () => {
    const id = fields.values.id.trim();
    // One request both adds and edits, so a code that is taken would overwrite that partner.
    if (!partner && known?.some((other) => other.id === id))
      throw new Problem(409, { code: 'idTaken', params: { id } });
    await get(
      api.PUT('/partners/{id}', { ...atPartner(id), body: { ...fields.values, id, url: orNull(fields.values.url) } }),
    );
  }, onClose);
  return (
    <FormDialog title={partner?.name ?? t.add} action={save} onClose={onClose}>
      {!partner && (
        <TextInput label={t.id} required pattern="\s*[^\s\/\\;%]+\s*" data-autofocus {...fields.text('id')} />
      )}
      <TextInput label={t.name} required data-autofocus {...fields.text('name')} />
      <Choice label={t.kind} options={t.kinds} {...fields.value('kind')} />
      <TextInput
        label={t.url}
        description={exchange && t.exchangeUrlNote}
        type="url"
        required={!exchange}
        {...fields.text('url')}
      />
      <Checkbox label={t.disabled} {...fields.check('disabled')} />
    </FormDialog>
  );
}

function Secret({ partner, secret, onClose }: Props & { secret: string }) {
  const t = usePartnerTexts();
  return (
    <SecretDialog title={`${t.secret}: ${partner.name}`} explanation={t.secretNote} secret={secret} onClose={onClose} />
  );
}

export function ShowSecretDialog(props: Props) {
  const { id } = props.partner;
  const { data, error } = useQuery({
    queryKey: ['secret', id],
    queryFn: () => get(api.GET('/partners/{id}/secret', atPartner(id))),
    gcTime: 0,
  });
  return data ? <Secret {...props} secret={data.secret} /> : <FloatingProblem error={error} />;
}

export function ReplaceSecretDialog(props: Props) {
  const t = usePartnerTexts();
  const replace = useAction(() => get(api.DELETE('/partners/{id}/secret', atPartner(props.partner.id))));
  if (replace.result) return <Secret {...props} secret={replace.result.secret} />;
  return (
    <FormDialog title={props.partner.name} action={replace} submitLabel={t.replace} onClose={props.onClose}>
      {t.replaceNote}
    </FormDialog>
  );
}
