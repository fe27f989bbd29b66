import { RecordSelect } from '../../core/ui/RecordSelect';
import { AddressInput } from '../../geography/addresses/AddressInput';
import { useHospitals } from '../../resources/fleet/queries';
import { type Destination, NO_DESTINATION } from './draft';
import { useCaseTexts } from './texts';

/** Where a transfer goes: a hospital, or else an address. */
export function DestinationFields({ value, onChange }: { value: Destination; onChange: (value: Destination) => void }) {
  const t = useCaseTexts();
  return (
    <>
      <RecordSelect
        label={t.toHospital}
        required={false}
        clearable
        records={useHospitals().data}
        value={value.hospital}
        onChange={(hospital) => onChange({ ...NO_DESTINATION, hospital })}
      />
      {value.hospital === null && (
        <AddressInput
          label={t.toAddress}
          value={value.address ?? ''}
          onChange={(address) => onChange({ ...NO_DESTINATION, address })}
          onChoose={({ label, lat, lon }) => onChange({ hospital: null, address: label, lat, lon })}
        />
      )}
    </>
  );
}
