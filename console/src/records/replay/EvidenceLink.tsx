import { useCan } from '../../core/access/session';
import { useLanguage } from '../../core/i18n/language';
import { Download } from '../../core/ui/Download';
import { useTrackingTexts } from '../../resources/tracking/texts';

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
