export function download(address: string, fileName = ''): void {
  Object.assign(document.createElement('a'), { href: address, download: fileName }).click();
}

/** Opens the browser's file chooser. Null if the user cancels. */
export function chooseFile(accept: string): Promise<File | null> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0] ?? null);
    input.click();
  });
}
