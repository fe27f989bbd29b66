import { useAction } from '../api/useAction';
import { FormDialog } from './Dialog';

interface Props {
  title: string;
  submitLabel: string;
  note?: string;
  perform: () => Promise<unknown>;
  onClose: () => void;
}

/** Asks before doing something that cannot be undone. */
export function ConfirmDialog({ note, perform, ...dialog }: Props) {
  const action = useAction(perform, dialog.onClose);
  return (
    <FormDialog {...dialog} action={action}>
      {note}
    </FormDialog>
  );
}
