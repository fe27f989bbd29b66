import { type Browser, chromium, type Locator, type Page } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { PASSWORD } from './centre';
import { findChromium } from './programs';

export const chromiumPath = findChromium();

/** Loopback under a name that the browser does not trust, like a plain-HTTP address on a centre's network. */
export const LAN_HOST = 'hizir.test';

export function launchBrowser({ webGl, trustedKey }: { webGl: boolean; trustedKey?: string }): Promise<Browser> {
  return chromium.launch({
    executablePath: chromiumPath,
    args: [
      `--host-resolver-rules=MAP ${LAN_HOST} 127.0.0.1`,
      '--no-proxy-server',
      ...(trustedKey ? [`--ignore-certificate-errors-spki-list=${trustedKey}`] : []),
      webGl ? '--enable-unsafe-swiftshader' : '--disable-3d-apis',
    ],
  });
}

/** A desk of its own: no cookies or stream shared with another. It closes when the test ends. */
export async function openDesk(browser: Browser): Promise<Page> {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, reducedMotion: 'reduce' });
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail') await keepPicture(page, task.id);
    await context.close();
  });
  return page;
}

let pictures = 0;

async function keepPicture(page: Page, testId: string) {
  const path = `test-results/${testId}-${++pictures}.png`;
  await page.screenshot({ path }).then(
    () => console.error(`At the failure, a desk looked like console/${path}`),
    () => console.error('A desk could not be pictured'),
  );
}

export async function signIn(page: Page, url: string, username = 'admin') {
  await page.goto(url);
  await page.getByLabel('Kullanıcı adı').waitFor();
  await page.keyboard.type(username);
  await page.keyboard.press('Tab');
  await page.keyboard.type(PASSWORD);
  await page.keyboard.press('Enter');
  await page.getByRole('navigation').waitFor();
}

export const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });
export const field = (within: Page | Locator, label: string) =>
  within.getByLabel(new RegExp(`^${label}( \\*)?$`)).and(within.locator('input, textarea, select'));
export const hasFocus = (element: Locator) => element.evaluate((node) => node === document.activeElement);
