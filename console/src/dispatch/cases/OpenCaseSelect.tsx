import { RecordSelect } from '../../core/ui/RecordSelect';
import { useOpenCases } from './queries';
import { useCaseTexts } from './texts';

interface Props {
  label: string;
  value: number | null;
  onChange: (id: number | null) => void;
  except?: number;
}

export function OpenCaseSelect({ label, value, onChange, except }: Props) {
  const t = useCaseTexts();
  const records = useOpenCases()
    .data?.filter(({ id }) => id !== except)
    .map(({ id, reason, address, note }) => ({
      id: String(id),
      name: [`#${id}`, t.reasons[reason], address ?? note].filter(Boolean).join(' · '),
    }));
  return (
    <RecordSelect
      label={label}
      records={records}
      value={value === null ? null : String(value)}
      onChange={(id) => onChange(id === null ? null : Number(id))}
    />
  );
}
