import { execSync } from 'node:child_process';
import { chromium } from 'playwright-core';

/** Starts the system's Chromium, or the one that `CHROMIUM` names. */
export function launchChromium() {
  const executablePath = process.env.CHROMIUM ?? String(execSync('command -v chromium')).trim();
  return chromium.launch({ executablePath, args: ['--disable-quic'] });
}
