// A client's side of the wire, written apart from the product's codec so that it can check it.

export type Fields = Record<string, string>;

export function stamp(at: number) {
  return new Date(at).toISOString().replace(/[-Z]/g, '').replace('T', '-');
}

/** Seals `35=…|…`, with `|` for SOH. */
export function frame(body: string, version = 'FIX.4.2') {
  const fields = `${body}|`.replaceAll('|', '\x01');
  const text = `8=${version}\x019=${fields.length}\x01${fields}`;
  const sum = Buffer.from(text, 'latin1').reduce((total, byte) => total + byte, 0) % 256;
  return `${text}10=${String(sum).padStart(3, '0')}\x01`;
}

export function fieldsOf(text: string, separator = '\x01'): Fields {
  const pieces = text.split(separator).filter(Boolean);
  return Object.fromEntries(
    pieces.map((piece) => [piece.slice(0, piece.indexOf('=')), piece.slice(piece.indexOf('=') + 1)]),
  );
}

/** Splits whole messages from the bytes that follow them, and throws if one is not well sealed. */
export function unframe(bytes: string) {
  const texts = bytes.match(/8=FIX.*?\p{Cc}10=\d{3}\p{Cc}/gsu) ?? [];
  for (const text of texts) {
    const body = text.slice(text.indexOf('\x0135=') + 1, -8);
    if (!body.includes('|') && frame(body, text.slice(2, 9)) !== text) throw new Error(`badly sealed: ${text}`);
  }
  return { texts, messages: texts.map((text) => fieldsOf(text)), rest: bytes.slice(texts.join('').length) };
}

/** For `toMatchObject`: messages written as `35=8|39=2`. */
export function like(...texts: string[]) {
  return texts.map((text) => fieldsOf(text, '|'));
}
