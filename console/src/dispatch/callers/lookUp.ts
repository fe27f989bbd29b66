import { navigate } from '../../core/ui/route';
import { createStore } from '../../core/ui/store';

/** Kept out of the address, which the browser's history would show to the next person at the desk. */
export const lookedUpNumber = createStore<string | null>(null);

export function lookUpNumber(phone: string) {
  lookedUpNumber.set(phone);
  navigate('calls', 'number');
}
