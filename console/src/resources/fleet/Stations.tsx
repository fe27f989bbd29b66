import { api, get } from '../../core/api/client';
import type { Station } from '../../core/api/types';
import { useAction } from '../../core/api/useAction';
import { FormDialog } from '../../core/ui/Dialog';
import { useFields } from '../../core/ui/useFields';
import { formatPoint } from '../../geography/map/points';
import { useStations, useUnits } from './queries';
import { type EditorProps, Register } from './Register';
import { NameFields, PlaceFields, toSite, toSiteValues } from './SiteFields';
import { useFleetTexts } from './texts';

export function Stations() {
  const t = useFleetTexts();
  const units = useUnits().data ?? [];
  const listUnitNames = ({ id }: Station) => units.filter((unit) => unit.station === id).map((unit) => unit.name);
  return (
    <Register
      kind="stations"
      query={useStations()}
      addLabel={t.addStation}
      emptyTitle={t.noStations}
      Editor={StationEditor}
      columns={[
        [t.place, formatPoint],
        [t.units, (station) => listUnitNames(station).join(', ')],
      ]}
    />
  );
}

function StationEditor({ record, onClose }: EditorProps<Station>) {
  const t = useFleetTexts();
  const fields = useFields(toSiteValues(record));
  const body = toSite(fields.values);
  const save = useAction(
    () =>
      get(
        record
          ? api.PUT('/stations/{id}', { params: { path: { id: record.id } }, body })
          : api.POST('/stations', { body }),
      ),
    onClose,
  );
  return (
    <FormDialog title={record?.name ?? t.addStation} action={save} onClose={onClose} wide>
      <NameFields fields={fields} isNew={!record} />
      <PlaceFields fields={fields} />
    </FormDialog>
  );
}
