const light = {
  ground: '#f0f1f2',
  site: '#e9e9eb',
  park: '#e2e7e2',
  water: '#ccd6de',
  building: '#e2e4e7',
  road: '#ffffff',
  majorRoad: '#ffffff',
  casing: '#d3d7dc',
  majorCasing: '#b3bac3',
  label: '#3f4853',
  faintLabel: '#68727e',
  route: '#2b333e',
  late: '#8a23b8',
};

export type Palette = typeof light;

const dark: Palette = {
  ground: '#1b1f25',
  site: '#20242a',
  park: '#1c2324',
  water: '#25313f',
  building: '#242930',
  road: '#353c46',
  majorRoad: '#4a535f',
  casing: '#272d35',
  majorCasing: '#272d35',
  label: '#bcc4cf',
  faintLabel: '#8f9aa8',
  route: '#e6e9ee',
  late: '#d9a0ff',
};

/** The palettes are nearly neutral, so that a case's priority is the only colour on the map. */
export const palettes = { light, dark };
