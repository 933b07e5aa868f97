import { protocol } from 'electron';
import { SECURITY_HEADERS } from '../host/content-policy';
import { readPageFile } from '../host/page-files';
import { RENDERER_FOLDER } from '../locations';

const SCHEME = 'app';
/** Unlike file:, a scheme of its own gives the page an origin that holds only the app's files. */
export const PAGE_URL = `${SCHEME}://sortie/`;

/** Must be called before the app is ready. */
export function declareAppScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

export function serveAppScheme(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = await readPageFile(RENDERER_FOLDER, new URL(url).pathname);
    if (!file) return new Response('Not found', { status: 404 });
    return new Response(file.body, { headers: { ...SECURITY_HEADERS, 'Content-Type': file.mediaType } });
  });
}
