import { execFileSync } from 'node:child_process';
import { LAUNCHER } from './centre';

/** Builds the product once, so that no test's time limit includes it. */
export function setup() {
  execFileSync(LAUNCHER, ['--version'], { stdio: ['ignore', 'ignore', 'inherit'] });
}
