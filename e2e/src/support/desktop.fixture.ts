import { findTool, startDisplay } from '@sfml-ts/testing';
import { expect, onTestFinished } from 'vitest';
import { start, startForTest } from './shell.fixture.js';

/** Runs a command on a desktop of its own, until a window with this title shows. */
export async function openWindow(cwd: string, command: string[], title: string) {
  const display = await startDisplay();
  onTestFinished(display.stop);
  const env = { DISPLAY: display.name };
  const program = startForTest(cwd, command, env);
  const wmctrl = async (...args: string[]) => {
    const tool = start(cwd, [findTool('wmctrl'), ...args], env);
    await tool.ended;
    return tool.stdout;
  };
  await expect.poll(async () => program.hasEnded || (await wmctrl('-l')).includes(title)).toBe(true);
  expect(program.hasEnded, program.output).toBe(false);
  return { program, clickClose: () => wmctrl('-c', title), listWindows: () => wmctrl('-l') };
}
