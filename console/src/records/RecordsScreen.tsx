import { useRoute } from '../core/ui/route';
import { TabbedScreen } from '../core/ui/TabbedScreen';
import { FormEditor } from '../dispatch/forms/FormEditor';
import { OpenForms } from '../dispatch/forms/OpenForms';
import { useFormTexts } from '../dispatch/forms/texts';
import { PaperTab } from '../dispatch/paper/PaperTab';
import { SearchTab } from './search/SearchTab';

export function RecordsScreen() {
  const t = useFormTexts();
  return (
    <TabbedScreen
      tabs={[
        { path: 'forms', title: t.openForms, Component: FormsTab },
        { path: 'search', title: t.search, Component: SearchTab },
        { path: 'paper', title: t.fromPaper, Component: PaperTab },
      ]}
    />
  );
}

function FormsTab() {
  const id = Number(useRoute()[2]);
  return id ? <FormEditor id={id} screen="records" /> : <OpenForms />;
}
