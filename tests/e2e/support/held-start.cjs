// Starts the built app, but holds it back until the test calls `letAppStart`. Playwright can hang if it attaches
// while the first page is loading, and guards against that only for an Electron that it finds by itself.
const { app } = module.require('electron');

// The display's own pointer would end a test's drag whenever another test's window closes above this one.
app.on('browser-window-created', (_, window) => window.setIgnoreMouseEvents(true));

const ready = app.whenReady();
const released = new Promise((resolve) => (globalThis.letAppStart = resolve));
app.whenReady = () => released.then(() => ready);
module.require('../../../out/main/desktop.cjs');
