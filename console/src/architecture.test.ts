import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** The server's wings, in its order, and above them the two pages. Each may import those before it. */
const LAYERS = [
  'core',
  'geography',
  'resources',
  'dispatch',
  'vehicles',
  'disaster',
  'records',
  'operations',
  'app',
  'sign',
  'main.tsx',
];

/** The files that show something of a later wing, and so may import it. */
const COMPOSERS = {
  'dispatch/missions/MissionCard.tsx': ['vehicles'],
  'dispatch/screen/CasePanel.tsx': ['disaster', 'records'],
  'dispatch/screen/MapWithUnitBoard.tsx': ['vehicles'],
  'resources/fleet/FleetScreen.tsx': ['vehicles'],
  'resources/fleet/useDutyReason.ts': ['dispatch'],
  'resources/staff/ShiftScreen.tsx': ['dispatch'],
  'resources/staff/useWorkWording.ts': ['dispatch'],
  'vehicles/crew/CrewApp.tsx': ['disaster'],
  'vehicles/crew/CrewScreen.tsx': ['disaster'],
};

const files = readdirSync(import.meta.dirname, { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /(?<!\.test)\.(tsx?|css)$/.test(file));

function listImports(file: string) {
  const source = readFileSync(join(import.meta.dirname, file), 'utf8');
  return ts.preProcessFile(source).importedFiles.flatMap(({ fileName, pos }) => {
    const path = posix.join(posix.dirname(file), fileName);
    const target = [path, `${path}.ts`, `${path}.tsx`].find((each) => files.includes(each));
    const typesOnly = /(import|export) type [^;]*$/.test(source.slice(0, pos));
    return target ? [{ target, typesOnly }] : [];
  });
}

const importsByFile = new Map(files.map((file) => [file, listImports(file)]));
const layerOf = (file: string) => file.replace(/\/.*/, '');

test('every file is in a wing or belongs to a page', () => {
  expect(new Set(files.map(layerOf))).toEqual(new Set(LAYERS));
});

test('a wing imports only earlier wings, but for the listed files', () => {
  const found: Record<string, string[]> = {};
  for (const [file, imports] of importsByFile) {
    const imported = imports.map(({ target }) => layerOf(target));
    const later = LAYERS.slice(LAYERS.indexOf(layerOf(file)) + 1).filter((layer) => imported.includes(layer));
    if (later.length > 0) found[file] = later;
  }
  expect(found).toEqual(COMPOSERS);
});

test('no files import each other in a circle at run time', () => {
  const circles: string[] = [];
  const visited = new Set<string>();
  function visit(file: string, path: string[]) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (visited.has(file)) return;
    visited.add(file);
    for (const { target, typesOnly } of importsByFile.get(file) ?? []) {
      if (!typesOnly) visit(target, [...path, file]);
    }
  }
  for (const file of files) visit(file, []);
  expect(circles).toEqual([]);
});
