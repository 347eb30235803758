import type { InputStream } from '@sfml-ts/system';
import { messageOf } from '@sfml-ts/system/internal';
import { FtpResponse } from './ftp-response.js';
import { FtpStatus } from './ftp-status.js';
import { memoryFile, type LocalFile } from './local-file.js';
import { FtpTransferMode, type FtpTransferOptions } from './options.js';
import { demand, fail, FtpFailure, type Session } from './session.js';
import { transfer, type DataChannel } from './transfer.js';

const largestListing = 128 << 20;
const uploadStep = 256 << 10;

/** Turns a local file's error into `InvalidFile`. */
export function locally<T>(action: string, work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) =>
    fail(FtpStatus.InvalidFile, `Failed to ${action}: ${messageOf(error)}`),
  );
}

async function setType(session: Session, mode: FtpTransferMode): Promise<void> {
  const type =
    ['I', 'A', 'E'][mode] ?? fail(FtpStatus.ParametersUnknown, `${mode} is not one of Ftp.TransferMode`);
  demand(await session.command('TYPE', type));
}

async function remoteSize(session: Session, file: string): Promise<number | undefined> {
  const reply = await session.command('SIZE', file);
  if (!session.isOpen()) demand(reply);
  const digits = reply.getStatus() === FtpStatus.FileStatus ? /^\s*(\d+)\s*$/.exec(reply.getMessage()) : null;
  return digits ? Number(digits[1]) : undefined;
}

/** Downloads into `file`, which is committed only if all of it came. */
export async function retrieve(
  session: Session,
  remoteFile: string,
  file: LocalFile,
  mode: FtpTransferMode,
  { signal, onProgress }: FtpTransferOptions,
): Promise<FtpResponse> {
  const saving = <T>(work: Promise<T>): Promise<T> => locally(`save "${remoteFile}"`, work);
  try {
    session.encode('RETR', remoteFile);
    await setType(session, mode);
    // In the text modes the size on the wire is not the file's.
    const isBinary = mode === FtpTransferMode.Binary;
    const total = isBinary ? await remoteSize(session, remoteFile) : undefined;
    let done = 0;
    const prepare = async (): Promise<void> => {
      if (file.resumeAt === 0 || !isBinary || file.resumeAt > (total ?? Infinity)) return;
      if ((await session.command('REST', String(file.resumeAt))).isOk()) done = file.resumeAt;
    };
    const move = async (channel: DataChannel): Promise<void> => {
      if (done !== file.resumeAt) await saving(file.restart());
      onProgress?.(done, total);
      for (let bytes = await channel.read(); bytes; bytes = await channel.read()) {
        await saving(file.write(bytes));
        done += bytes.length;
        onProgress?.(done, total !== undefined && done <= total ? total : undefined);
      }
    };
    const response = demand(
      await transfer(session, { command: 'RETR', parameter: remoteFile, signal, prepare, move }),
    );
    if (done < (total ?? 0)) fail(FtpStatus.TransferAborted, `Only ${done} of ${total} bytes came`);
    await saving(file.commit());
    return response;
  } catch (error) {
    await file.abandon();
    throw error;
  }
}

/** Uploads a stream. `name` stands for it in messages. */
export async function store(
  session: Session,
  source: { stream: InputStream; name: string },
  remoteFile: string,
  mode: FtpTransferMode,
  append: boolean,
  { signal, onProgress, resume }: FtpTransferOptions,
): Promise<FtpResponse> {
  const { stream, name } = source;
  session.encode('STOR', remoteFile);
  await setType(session, mode);
  const total = await stream.getSize();
  const canResume = resume && !append && mode === FtpTransferMode.Binary;
  const present = (canResume ? await remoteSize(session, remoteFile) : undefined) ?? 0;
  let done = present <= total ? present : 0;
  await stream.seek(done);

  const move = async (channel: DataChannel): Promise<void> => {
    const buffer = new Uint8Array(uploadStep);
    onProgress?.(done, total);
    for (let count = await stream.read(buffer); count !== 0; count = await stream.read(buffer)) {
      if (count < 0) fail(FtpStatus.InvalidFile, `Failed to read ${name}`);
      await channel.write(buffer.subarray(0, count));
      done += count;
      onProgress?.(done, total);
    }
  };
  return transfer(session, {
    command: append || done > 0 ? 'APPE' : 'STOR',
    parameter: remoteFile,
    signal,
    move,
  });
}

/** Runs a listing command, and gives its text. */
export async function list(
  session: Session,
  command: string,
  directory: string,
  signal: AbortSignal | undefined,
): Promise<[FtpResponse, string]> {
  let text = '';
  const file = memoryFile(largestListing, (bytes) => void (text = session.codec.decode(bytes)));
  const move = async (channel: DataChannel): Promise<void> => {
    for (let bytes = await channel.read(); bytes; bytes = await channel.read()) {
      await locally('keep the listing', file.write(bytes));
    }
  };
  try {
    session.encode(command, directory);
    await setType(session, FtpTransferMode.Ascii);
    const response = await transfer(session, { command, parameter: directory, signal, move });
    if (response.isOk()) await file.commit();
    return [response, text];
  } catch (error) {
    if (!(error instanceof FtpFailure)) throw error;
    // Some servers report an empty directory as a failure.
    const isEmpty = [450, 550].includes(error.response.getStatus()) && /^no files found/i.test(error.message);
    return [isEmpty ? new FtpResponse(FtpStatus.ClosingDataConnection, error.message) : error.response, ''];
  }
}
