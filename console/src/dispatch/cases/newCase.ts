import { createDraft } from '../../core/ui/drafts';
import { navigate } from '../../core/ui/route';
import { createStore } from '../../core/ui/store';
import { BLANK_DRAFT } from './draft';

/** The draft outlives the form, so that a call taker can look at another case or screen in the middle of a call. */
export const newCaseDraft = createDraft('newCase', BLANK_DRAFT);

/** True from someone's asking for the form until the dispatch screen has given it the focus. */
export const newCaseFocusWanted = createStore(false);

/** Goes to the form for a new case, from any screen, and gives it the focus. */
export function startCase() {
  navigate('dispatch');
  newCaseFocusWanted.set(true);
}
