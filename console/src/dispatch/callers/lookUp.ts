import { navigate } from '../../core/ui/route';
import { createStore } from '../../core/ui/store';

/** Kept out of the address, which the browser's history would show to the next person at the desk. */
export const soughtNumber = createStore<string | null>(null);

export function lookUpNumber(phone: string) {
  soughtNumber.set(phone);
  navigate('calls', 'number');
}
