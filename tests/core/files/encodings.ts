export const utf8 = (text: string) => new TextEncoder().encode(text);

const WINDOWS_BYTES = { '€': 0x80, '’': 0x92, '–': 0x96 };

/** Ways to save one text, which must all read alike. */
export const SAVED_AS: Record<string, (text: string) => Uint8Array> = {
  'UTF-8': utf8,
  'UTF-8 with a byte-order mark': (text) => utf8(`\ufeff${text}`),
  'UTF-16LE with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'bare UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'bare UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Uint8Array.from(text, (letter) => WINDOWS_BYTES[letter] ?? letter.charCodeAt(0)),
  'CRLF lines': (text) => utf8(text.replaceAll('\n', '\r\n')),
  'CR lines': (text) => utf8(text.replaceAll('\n', '\r')),
};
