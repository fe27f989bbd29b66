import { Problem } from '../api/problem';
import type { Action } from '../api/useAction';

/** The field that the server would not take, if that is why a request failed. */
export const findRefusedField = (error: Error | null) =>
  error instanceof Problem ? error.body.errors?.[0]?.field : undefined;

/** Moves the refusal of one of these fields from the foot of a form to that field, in the words that are given for it. */
export function placeRefusal<Field extends string>(action: Action<void>, words: Record<Field, string>) {
  const refused = findRefusedField(action.error);
  const known = refused !== undefined && refused in words;
  return {
    action: known ? { ...action, error: null } : action,
    errorAt: (field: Field) => (field === refused ? words[field] : undefined),
  };
}
