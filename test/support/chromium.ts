import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { noteOmission } from './full-run.ts';

export const DESK = { width: 1600, height: 900 };
export const PHONE = { width: 390, height: 844 };

/** Best first. The headless shell is Chromium without its own windows, and does these tests in 60% of the time. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

const folders = (process.env.PATH ?? '').split(delimiter);
const executablePath =
  process.env.CHROMIUM_PATH ??
  NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));

/** For `skipIf`: true, with the reason printed, on a machine with no browser. */
export function lacksChromium() {
  if (!executablePath) noteOmission('No Chromium is on the path. Install one, or set CHROMIUM_PATH.');
  return !executablePath;
}

/** A browser that can reach nothing but this machine, and has no WebGL, like a thin client in a centre with no internet. */
export function launchChromium() {
  return chromium.launch({
    executablePath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-3d-apis',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      '--font-render-hinting=none',
      '--disable-lcd-text',
    ],
  });
}
