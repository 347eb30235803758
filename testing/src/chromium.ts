import { chromium, type Browser, type LaunchOptions } from 'playwright';
import { findTool } from './tools.js';

/** With a display, Chromium draws through the system's GL driver, the same one that C++ SFML uses. */
export function chromiumOptions(hasDisplay: boolean, args: string[] = []): LaunchOptions {
  const systemGl = ['--use-angle=gl-egl', '--ignore-gpu-blocklist', '--enable-gpu'];
  return {
    executablePath: process.env.CHROMIUM_PATH ?? findTool('chromium', 'chromium-browser', 'google-chrome'),
    args: ['--disable-quic', ...(hasDisplay ? systemGl : []), ...args],
  };
}

/** Starts the system's Chromium: headless unless told otherwise, and on `display` if one is given. */
export function launchChromium(
  options: { display?: string; headless?: boolean; args?: string[] } = {},
): Promise<Browser> {
  const { display, headless = true, args } = options;
  return chromium.launch({
    ...chromiumOptions(display !== undefined, args),
    headless,
    env: { ...process.env, DISPLAY: display },
  });
}
