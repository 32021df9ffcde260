// Debian's Chromium, or the browser that TEST_CHROMIUM names.
import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';

export function startBrowser() {
  const executablePath = process.env.TEST_CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
