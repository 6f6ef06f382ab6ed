import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'pathe'

/** Writes beside the file and then renames, so that no reader sees half of it. */
export function writeAtomically(file: string, text: string): void {
  const temporary = `${file}.${process.pid}.tmp`
  mkdirSync(dirname(file), { recursive: true })
  try {
    writeFileSync(temporary, text)
    renameSync(temporary, file)
  }
  finally {
    rmSync(temporary, { force: true })
  }
}
