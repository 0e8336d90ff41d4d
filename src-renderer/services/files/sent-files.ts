import { MAX_SENT_BYTES, type SentFile } from '../../../shared/protocol/files.ts';
import { InputError } from '../../../shared/wording/input-error.ts';

export function checkSentSize(name: string, bytes: number): void {
  if (bytes <= MAX_SENT_BYTES) return;
  const [size, most] = [Math.ceil(bytes / 1e6), MAX_SENT_BYTES / 1e6];
  throw new InputError(
    `${name}: too large for the terminal (${size} MB; the limit is ${most} MB). The command line takes larger files.`,
    `${name} : trop volumineux pour le terminal (${size} Mo; la limite est de ${most} Mo). La ligne de commande accepte de plus gros fichiers.`,
  );
}

/** A picked or dropped file as the host takes it. One that is too large is refused before it is read. */
export async function sentFile(file: File): Promise<SentFile> {
  const { name } = file;
  checkSentSize(name, file.size);
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => {
      const url = typeof reader.result === 'string' ? reader.result : '';
      resolve({ name, base64: url.includes(',') ? url.slice(url.lastIndexOf(',') + 1) : '' });
    };
    reader.onerror = () =>
      reject(
        new InputError(
          `${name}: cannot be read; it may be a folder`,
          `${name} : lecture impossible; c’est peut-être un dossier`,
        ),
      );
    reader.readAsDataURL(file);
  });
}
