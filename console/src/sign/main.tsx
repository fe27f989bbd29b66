import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { type Face, FACE_ICONS } from '../vehicles/panels/faces';
import './sign.css';

const ASK_EVERY_MS = 200;
const PATIENCE_MS = 2000;

const CLEAR_THE_LANE = ['SOL ŞERİDİ BOŞALTIN', 'CLEAR THE LEFT LANE'];
const WORDS: Record<Exclude<Face, 'dark'>, string[]> = {
  ambulance: ['AMBULANS', ...CLEAR_THE_LANE],
  fire: ['İTFAİYE', ...CLEAR_THE_LANE],
  police: ['POLİS', ...CLEAR_THE_LANE],
  accident: ['İLERİDE KAZA', 'YAVAŞLAYIN', 'ACCIDENT AHEAD'],
  closure: ['İLERİDE YOL KAPALI', 'YAVAŞLAYIN', 'ROAD CLOSED AHEAD'],
  test: ['TEST', 'PANO DENENİYOR', 'THIS IS A TEST'],
};

function draw(face: Face) {
  if (face === 'dark') return null;
  const Icon = FACE_ICONS[face];
  const [title, order, english] = WORDS[face];
  return (
    <main data-face={face}>
      <Icon stroke={1.6} aria-hidden />
      <h1>{title}</h1>
      <p>{order}</p>
      <small lang="en">{english}</small>
    </main>
  );
}

/** The sign is dark unless the panel's own program says otherwise, so it cannot stay lit after that program has died. */
async function askWhatToShow(showing: Face): Promise<Face> {
  try {
    const answer = await (await fetch(`/showing/${showing}`, { signal: AbortSignal.timeout(PATIENCE_MS) })).text();
    return answer in WORDS ? (answer as Face) : 'dark';
  } catch {
    return 'dark';
  }
}

const root = createRoot(document.getElementById('root') ?? document.body);
document.addEventListener('click', () => void document.documentElement.requestFullscreen());

for (let face: Face = 'dark'; ;) {
  // A hidden tab shows drivers nothing, and must not say that it does.
  face = document.hidden ? 'dark' : await askWhatToShow(face);
  const next = face;
  flushSync(() => root.render(draw(next)));
  await new Promise((resolve) => setTimeout(resolve, ASK_EVERY_MS));
}
