import { unescape as unescapeUrl } from 'node:querystring';
import { Ftp } from '@sfml-ts/network';
import { seconds } from '@sfml-ts/system';
import { formatSize, ProgressBar } from './progress-bar.js';

interface Command {
  /** Its arguments; those in brackets may be left out. */
  readonly usage: string;
  readonly purpose: string;
  run(args: string[], signal: AbortSignal): Promise<Ftp.Response>;
}

const SECURITY: Record<string, Ftp.ConnectOptions['tls']> = {
  'ftp:': undefined,
  'ftpes:': 'explicit',
  'ftps:': 'implicit',
};

/** A server's text must not be able to steer the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '?');
}

/** Runs the commands that a user types. */
export class Shell {
  private readonly ftp = new Ftp();
  private readonly askPassword: () => Promise<string>;
  private readonly commands = new Map<string, Command>();
  private mode = Ftp.TransferMode.Binary;

  constructor(askPassword: () => Promise<string>) {
    this.askPassword = askPassword;
    const { ftp } = this;
    const add = (syntax: string, purpose: string, run: Command['run']): void => {
      const [name, ...usage] = syntax.split(' ');
      this.commands.set(name, { usage: usage.join(' '), purpose, run });
    };
    const get =
      (resume: boolean): Command['run'] =>
      ([file, folder = '.'], signal) =>
        this.withBar(file, (onProgress) =>
          ftp.download(file, folder, this.mode, { signal, onProgress, resume }),
        );
    const put =
      (append: boolean, resume: boolean): Command['run'] =>
      ([file, folder = ''], signal) =>
        this.withBar(file, (onProgress) =>
          ftp.upload(file, folder, this.mode, append, { signal, onProgress, resume }),
        );

    add(
      'open URL',
      'connect to ftp://user@host:port/folder, or ftpes:// or ftps:// for TLS',
      ([url], signal) => this.open(url, signal),
    );
    add('ls [FOLDER]', 'list a folder', ([folder], signal) => this.list(folder, signal));
    add('pwd', 'show the working folder', () => ftp.getWorkingDirectory());
    add('cd FOLDER', 'change it', ([folder]) =>
      folder === '..' ? ftp.parentDirectory() : ftp.changeDirectory(folder),
    );
    add('get FILE [FOLDER]', 'download', get(false));
    add('reget FILE [FOLDER]', 'download, resuming an earlier reget', get(true));
    add('put FILE [FOLDER]', 'upload', put(false, false));
    add('reput FILE [FOLDER]', 'upload what the server lacks', put(false, true));
    add('append FILE [FOLDER]', 'upload to the end of the remote file', put(true, false));
    add('mkdir FOLDER', 'make a folder', ([folder]) => ftp.createDirectory(folder));
    add('rmdir FOLDER', 'remove an empty folder', ([folder]) => ftp.deleteDirectory(folder));
    add('mv FROM TO', 'rename', ([from, to]) => ftp.renameFile(from, to));
    add('rm FILE', 'remove a file', ([file]) => ftp.deleteFile(file));
    add('binary', 'transfer bytes as they are', async () => this.setMode(Ftp.TransferMode.Binary));
    add('ascii', 'transfer text', async () => this.setMode(Ftp.TransferMode.Ascii));
    add('quote COMMAND', 'send a raw command, in quotes', ([command]) => ftp.sendCommand(command));
    add('close', 'disconnect', () => ftp.disconnect());
  }

  help(): string {
    const rows = [...this.commands].map(
      ([name, { usage, purpose }]) => `  ${`${name} ${usage}`.padEnd(22)}${purpose}`,
    );
    return [...rows, '  help, quit', 'Put names with spaces in double quotes. Ctrl-C stops a transfer.'].join(
      '\n',
    );
  }

  /** Runs a command, prints how it went, and tells whether it worked. */
  async run([name, ...args]: string[], signal: AbortSignal): Promise<boolean> {
    const command = this.commands.get(name);
    const slots = command?.usage.match(/\S+/g) ?? [];
    if (!command || args.length > slots.length || slots[args.length]?.match(/^\w/)) {
      console.log(command ? `Usage: ${name} ${command.usage}` : `There is no command "${name}". Try help.`);
      return false;
    }
    return this.report(await command.run(args, signal)).isOk();
  }

  async close(): Promise<void> {
    await this.ftp.disconnect();
  }

  private report(response: Ftp.Response): Ftp.Response {
    const line = printable(`${response.getStatus()} ${response.getMessage()}`);
    const hasColors = process.stdout.isTTY && process.stdout.hasColors();
    console.log(hasColors ? `\x1b[${response.isOk() ? 2 : 31}m${line}\x1b[0m` : line);
    return response;
  }

  private async open(address: string, signal: AbortSignal): Promise<Ftp.Response> {
    const text = address.includes('://') ? address : `ftp://${address}`;
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (!url || !(url.protocol in SECURITY)) {
      return new Ftp.Response(
        Ftp.Response.Status.ParametersUnknown,
        'That is no ftp://, ftpes:// or ftps:// URL.',
      );
    }
    const [user, password, folder] = [url.username, url.password, url.pathname.slice(1)].map(unescapeUrl);
    const tls = SECURITY[url.protocol];
    const port = Number(url.port) || (tls === 'implicit' ? 990 : 21);
    const greeting = await this.ftp.connect(url.hostname, port, seconds(30), { tls, signal });
    if (!greeting.isOk()) return greeting;
    this.report(greeting);
    const login = await (user
      ? this.ftp.login(user, password || (await this.askPassword()))
      : this.ftp.login());
    if (!login.isOk() || folder === '') return login;
    this.report(login);
    return this.ftp.changeDirectory(folder);
  }

  private async list(folder: string | undefined, signal: AbortSignal): Promise<Ftp.Response> {
    const response = await this.ftp.getDetailedListing(folder, { signal });
    const entries = response.getEntries().toSorted((a, b) => a.name.localeCompare(b.name));
    for (const { name, type, size, modified } of entries) {
      const amount = type === 'file' && size !== undefined ? formatSize(size) : '';
      const time = modified?.toISOString().slice(0, 16).replace('T', ' ') ?? '';
      console.log(
        printable(`${time.padEnd(16)} ${amount.padStart(9)}  ${name}${type === 'directory' ? '/' : ''}`),
      );
    }
    return response;
  }

  private withBar(
    file: string,
    transfer: (onProgress: ProgressBar['update']) => Promise<Ftp.Response>,
  ): Promise<Ftp.Response> {
    const bar = new ProgressBar(file);
    return transfer(bar.update).finally(() => bar.finish());
  }

  private setMode(mode: Ftp.TransferMode): Ftp.Response {
    this.mode = mode;
    return new Ftp.Response(Ftp.Response.Status.Ok, `Transfers will be ${Ftp.TransferMode[mode]}.`);
  }
}
