/** One line of a detailed listing. What the server does not tell is `undefined`. */
export interface FtpEntry {
  /** As the server lists it. Check it before using it as a local path. */
  readonly name: string;
  /** A line in an unknown format is of type `'other'`, and all of it is the name. */
  readonly type: 'file' | 'directory' | 'link' | 'other';
  /** In bytes. */
  readonly size: number | undefined;
  /** Exact if the server has MLSD. Otherwise it is to the minute or day, with the server's time taken as UTC. */
  readonly modified: Date | undefined;
}

const months = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const dayMs = 86_400_000;
const unixLine =
  /^([-a-z])[-a-z]{9}[+@.]? +(?:\S+ +){1,4}?(\d+) +(?:([^\s\d]{3,5}) +(\d\d?) +(?:(\d\d?):(\d\d)|(\d{4}))|(\d{4}-\d\d-\d\d) (\d\d:\d\d)) (.+)$/is;
const dosLine = /^(\d\d)-(\d\d)-(\d\d|\d{4}) +(\d\d?):(\d\d) ?([AP]M)? +(<[A-Z]+>|[\d,]+) +(.+)$/is;

function validDate(time: number): Date | undefined {
  return Number.isNaN(time) ? undefined : new Date(time);
}

function parseFacts(line: string): FtpEntry | undefined {
  const space = line.indexOf(' ');
  const fact = (name: string): string =>
    new RegExp(`(?:^|;)${name}=([^;]*)`, 'i').exec(line.slice(0, space))?.[1] ?? '';
  const kind = fact('type').toLowerCase();
  if (space < 0 || kind === 'cdir' || kind === 'pdir') return undefined;
  const isoTime = fact('modify').replace(
    /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d(?:\.\d+)?)$/,
    '$1-$2-$3T$4:$5:$6Z',
  );
  const isLink = /^os\.unix=s(ym)?link/.test(kind);
  return {
    name: line.slice(space + 1),
    type: kind === 'file' ? 'file' : kind === 'dir' ? 'directory' : isLink ? 'link' : 'other',
    size: /^\d+$/.test(fact('size')) ? Number(fact('size')) : undefined,
    modified: isoTime.endsWith('Z') ? validDate(Date.parse(isoTime)) : undefined,
  };
}

function parseUnix(line: string, today: Date): FtpEntry | undefined {
  const [, kind, size, monthName, day, hour = '0', minute = '0', year, isoDay, isoTime, name] =
    unixLine.exec(line) ?? [];
  if (name === undefined) return undefined;
  const month = months.indexOf(monthName?.toLowerCase());
  const timeIn = (chosen: number): number =>
    month < 0 ? NaN : Date.UTC(chosen, month, +day, +hour, +minute);
  // `ls` leaves out the year of a recent file: it is the latest one that puts the file in the past.
  const recent = [1, 0, -1].map((step) => timeIn(today.getUTCFullYear() + step));
  const time = year ? timeIn(+year) : (recent.find((one) => one <= today.getTime() + dayMs) ?? NaN);
  return {
    name: kind === 'l' ? name.split(' -> ')[0] : name,
    type: kind === '-' ? 'file' : kind === 'd' ? 'directory' : kind === 'l' ? 'link' : 'other',
    size: Number(size),
    modified: validDate(isoDay ? Date.parse(`${isoDay}T${isoTime}Z`) : time),
  };
}

function parseDos(line: string): FtpEntry | undefined {
  const [, month, day, year, hour, minute, half, size, name] = dosLine.exec(line) ?? [];
  if (name === undefined) return undefined;
  const fullYear = year.length === 4 ? +year : +year + (+year < 70 ? 2000 : 1900);
  const fullHour = half ? (+hour % 12) + (half.toUpperCase() === 'PM' ? 12 : 0) : +hour;
  const isFile = !size.startsWith('<');
  return {
    name,
    type: isFile ? 'file' : size.toUpperCase() === '<DIR>' ? 'directory' : 'link',
    size: isFile ? Number(size.replaceAll(',', '')) : undefined,
    modified: validDate(Date.UTC(fullYear, +month - 1, +day, fullHour, +minute)),
  };
}

/** Reads the output of MLSD (RFC 3659), or that of LIST in the manner of Unix or of Windows. */
export function parseListing(command: 'MLSD' | 'LIST', text: string, today = new Date()): FtpEntry[] {
  const parseLine = (line: string): FtpEntry | undefined => {
    if (command === 'MLSD') return parseFacts(line);
    if (/^total \S+$/.test(line)) return undefined;
    return (
      parseUnix(line, today) ??
      parseDos(line) ?? { name: line, type: 'other', size: undefined, modified: undefined }
    );
  };
  return text
    .split(/\r?\n/)
    .flatMap((line) => (line === '' ? [] : (parseLine(line) ?? [])))
    .filter(({ name }) => name !== '.' && name !== '..');
}
