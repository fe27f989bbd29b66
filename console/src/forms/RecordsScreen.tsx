import { PaperTab } from '../paper/PaperTab';
import { SearchTab } from '../search/SearchTab';
import { useRoute } from '../ui/route';
import { TabbedScreen } from '../ui/TabbedScreen';
import { FormEditor } from './FormEditor';
import { OpenForms } from './OpenForms';
import { useFormTexts } from './texts';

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
