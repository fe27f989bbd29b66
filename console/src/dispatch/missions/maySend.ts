import type { Case, Me } from '../../core/api/types';

/** Whether this person may send a unit to a case, as the server judges it. */
export const maySend = ({ permissions }: Me, target: Case | undefined) =>
  permissions.includes('dispatch') ||
  (target?.urgent === true && permissions.includes('dispatchUrgent')) ||
  (target?.reason === 'transfer' && permissions.includes('dispatchTransfers'));
