import { ensureBuilt } from '../../../scripts/setup/build.js';
import { provideDisplay } from './display';

export default async function setUp(): Promise<() => void> {
  await ensureBuilt();
  return provideDisplay();
}
