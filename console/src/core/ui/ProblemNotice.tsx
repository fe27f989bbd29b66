import { Problem } from '../api/problem';
import { problemTexts } from '../api/problemTexts';
import { type Language, useLanguage } from '../i18n/language';
import { pick } from '../i18n/texts';
import { Notice } from './Notice';
import { useCommonTexts } from './texts';

function findTranslation({ body }: Problem, language: Language): string | undefined {
  const pair = body.code && problemTexts[body.code];
  if (!pair) return undefined;
  return pick(pair, language).replace(/\{(\w+)}/g, (_, name: string) => String(body.params?.[name] ?? '–'));
}

/** Why a request failed, in the user's language wherever the server gave a code. Nothing if it did not fail. */
export function ProblemNotice({ error }: { error: Error | null }) {
  const t = useCommonTexts();
  const language = useLanguage();
  if (!error) return null;
  const problem = error instanceof Problem ? error : undefined;
  const translation = problem && (problem.unanswered ? t.unanswered : findTranslation(problem, language));
  return (
    <Notice warning>
      <strong>{translation ?? t.refused}</strong>
      <div lang="en" className="typed">
        {!translation && error.message}
        {problem?.body.errors?.map(({ field, detail }) => (
          <div key={field + detail}>
            {field}: {detail}
          </div>
        ))}
      </div>
    </Notice>
  );
}
