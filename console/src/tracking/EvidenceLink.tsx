import { useCan } from '../access/session';
import { useLanguage } from '../i18n/language';
import { Download } from './Download';
import { useTrackingTexts } from './texts';

export function EvidenceLink({ caseId }: { caseId: number }) {
  const t = useTrackingTexts();
  const language = useLanguage();
  if (!useCan('exportEvidence')) return null;
  return (
    <div>
      <Download label={t.evidence} path={`/cases/${caseId}/evidence.zip`} query={{ language }} />
    </div>
  );
}
