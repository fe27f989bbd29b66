import { api, get } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { startCase } from '../cases/newCase';
import { callPath, type Call, showSavedCall } from './queries';

/** Whoever has just taken a call wants the form for its case. */
export function showTaken(call: Call) {
  showSavedCall(call);
  startCase();
}

export const useTakeCall = () =>
  useAction((id: number) => get(api.POST('/calls/{id}/answer', callPath(id))), showTaken);

export const useCallBack = () =>
  useAction((id: number) => get(api.POST('/calls/{id}/call-back', callPath(id))), showTaken);
