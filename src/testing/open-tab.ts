import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { findBrowser } from '../media/tools/find-browser.ts';

/** Opens a page of a server on this machine for one test. It can reach nothing else. `errors` gathers what it throws. */
export async function openTab(url: string) {
  const browser = await chromium.launch({ executablePath: (await findBrowser()).executable });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1300, height: 900 } });
  page.setDefaultTimeout(120_000);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.route(
    // Remotion Studio has its server look for updates.
    ({ hostname, pathname }) =>
      !['localhost', '127.0.0.1'].includes(hostname) || pathname === '/api/update-available',
    (route) => route.abort(),
  );
  await page.goto(url);
  return { page, errors };
}
