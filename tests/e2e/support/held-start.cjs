// Starts the built app, but holds it back until the test calls `letAppStart`. Playwright can hang if it attaches
// while the first page is loading, and guards against that only for an Electron that it finds by itself.
const { app } = module.require('electron');

const ready = app.whenReady();
const released = new Promise((resolve) => (globalThis.letAppStart = resolve));
app.whenReady = () => released.then(() => ready);
module.require('../../../out/main/desktop.cjs');
