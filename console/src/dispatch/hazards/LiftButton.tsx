import { useState } from 'react';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { RowButton } from '../../core/ui/DataTable';
import { FormDialog } from '../../core/ui/Dialog';
import { HazardList } from './HazardList';
import type { Hazard } from './queries';
import { useHazardTexts } from './texts';

/** Asks before lifting a hazard, since nobody would miss one that was lifted by mistake until a crew is hurt. */
export function LiftButton({ hazard }: { hazard: Hazard }) {
  const t = useHazardTexts();
  const [asking, setAsking] = useState(false);
  const close = () => setAsking(false);
  const lift = useAction(() => get(api.DELETE('/hazards/{id}', { params: { path: { id: hazard.id } } })), close);
  if (!useCan('editCases')) return null;
  return (
    <>
      <RowButton label={t.lift} row={t.kinds[hazard.kind]} onClick={() => setAsking(true)} />
      {asking && (
        <FormDialog title={hazard.address ?? t.hazard} action={lift} submitLabel={t.lift} onClose={close}>
          <HazardList hazards={[hazard]} />
          {hazard.case === null ? t.liftAddressNote : t.liftNote}
        </FormDialog>
      )}
    </>
  );
}
