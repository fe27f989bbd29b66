import { navigate } from '../../core/ui/route';
import { createStore } from '../../core/ui/store';

/** The number stays out of the URL, since the browser's history would show it to the next person at the desk. */
export const lookedUpNumber = createStore<string | null>(null);

export function lookUpNumber(phone: string) {
  lookedUpNumber.set(phone);
  navigate('calls', 'number');
}
