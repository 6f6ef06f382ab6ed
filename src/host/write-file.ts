import {
  lstatSync, mkdirSync, readFileSync, readlinkSync, realpathSync, renameSync, rmSync, statSync, writeFileSync,
} from 'node:fs'
import { dirname, resolve } from 'pathe'
import { attempt } from './attempt'

/** Windows gives these for a moment while another process, such as a virus scanner, holds the file. */
const BUSY_CODES = ['EACCES', 'EBUSY', 'EPERM']
const RETRIES = 40
const RETRY_MS = 50

function renameOnceFree(from: string, to: string, retries = RETRIES): void {
  try {
    renameSync(from, to)
  }
  catch (error) {
    if (!retries || !BUSY_CODES.includes((error as NodeJS.ErrnoException).code!)) throw error
    // Node's one way to sleep without a promise.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS)
    renameOnceFree(from, to, retries - 1)
  }
}

/** Where a symbolic link leads, though no file may be there yet. */
function followLinks(path: string): string {
  if (!attempt(() => lstatSync(path))?.isSymbolicLink()) return path
  // Throws if the links go round in a circle.
  statSync(path, { throwIfNoEntry: false })
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)))
}

/** Writes beside the file and then renames, so that no reader sees half of it. A link stays a link. */
export function writeAtomically(path: string, text: string): void {
  const file = followLinks(path)
  const temporary = `${file}.${process.pid}.tmp`
  mkdirSync(dirname(file), { recursive: true })
  try {
    writeFileSync(temporary, text)
    renameOnceFree(temporary, file)
  }
  finally {
    rmSync(temporary, { force: true })
  }
}

export function writeIfChanged(path: string, text: string): void {
  if (attempt(() => readFileSync(path, 'utf8')) !== text) writeAtomically(path, text)
}

/** A sentence with the system's cause, such as `EROFS: read-only file system`, but not the temporary file's path. */
export function describeFailedWrite(error: unknown): string {
  const { message, syscall } = error as NodeJS.ErrnoException
  return `Writing it failed (${syscall ? message.split(`, ${syscall}`)[0] : message}).`
}
