import type { Route } from '../../core/api/types';
import { useLanguage } from '../../core/i18n/language';
import classes from './roads.module.css';
import { useRoadTexts } from './texts';

export function Directions({ route }: { route: Route }) {
  const t = useRoadTexts();
  const language = useLanguage();
  return (
    <ol className={classes.directions} aria-label={t.directions}>
      {route.instructions.map((instruction, at) => (
        <li key={at}>{instruction[language]}</li>
      ))}
    </ol>
  );
}
