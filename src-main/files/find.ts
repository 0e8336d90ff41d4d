import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../shared/wording/input-error.ts';
import { inFile } from '../../shared/wording/lines-error.ts';
import { reading } from './read.ts';

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading it will name the cause.
    return false;
  }
}

function* walk(folder: string, extension: string, seen: Set<string>): Generator<string | InputError> {
  let names: string[];
  try {
    const real = inFile(folder, () => reading(() => realpathSync(folder)));
    if (seen.has(real)) return;
    seen.add(real);
    names = inFile(folder, () => reading(() => readdirSync(folder)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    yield error;
    return;
  }
  // macOS leaves a "._" file of its own beside each file that it copies or zips.
  for (const name of names.filter((each) => !each.startsWith('._')).sort()) {
    const path = join(folder, name);
    if (isFolder(path)) yield* walk(path, extension, seen);
    else if (name.toLowerCase().endsWith(extension)) yield path;
  }
}

/** The file itself, or the files with this extension anywhere under a folder, with an error for what cannot be listed. */
export function filesAt(path: string, extension: string): (string | InputError)[] {
  if (!isFolder(path)) return [path];
  const found = [...walk(path, extension, new Set())];
  if (found.length > 0) return found;
  return [
    new InputError(
      `${path}: the folder holds no ${extension} file`,
      `${path} : le dossier ne contient aucun fichier ${extension}`,
    ),
  ];
}
