import { restoreNames } from './names.js';

/** `0:12(5): ` from Mesa, `0(12) : ` from NVIDIA, and `ERROR: 0:12: ` from ANGLE, AMD, Intel and Apple. */
const POSITION = /^(?:(ERROR|WARNING): )?\d+(?::(\d+)(?:\(\d+\))?|\((\d+)\)) ?: */;

/** Rewrites a driver's log in terms of the user's source: their line numbers and their names. */
export function explainLog(log: string | null, lines: readonly (number | undefined)[] = []): string {
  const messages = restoreNames(log ?? '')
    .split(/[\r\n\0]+/)
    .map((message) =>
      message.trim().replace(POSITION, (_, severity?: string, mesa?: string, nvidia?: string) => {
        const line = lines[Number(mesa ?? nvidia) - 1];
        return (line === undefined ? '' : `line ${line}: `) + (severity ? `${severity.toLowerCase()}: ` : '');
      }),
    );
  // After an error, warnings are mostly its echoes.
  return (
    messages.filter((message) => message && !/^(line \d+: )?warning/.test(message)).join('\n') ||
    'the driver gives no reason'
  );
}
