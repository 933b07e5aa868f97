appId: app.sortie.desktop
productName: Sortie
copyright: Copyright © 2026 The Sortie contributors
icon: resources/icon.png
directories:
  buildResources: resources
files:
  - out/{main,preload,renderer}/**
  - resources/icon.png
  - LICENSE
  # Electron brings its own Node, and SQLite is prebuilt.
  - '!node_modules/node-{bin-darwin,darwin,linux,win}-*{,/**}'
  - '!node_modules/better-sqlite3/{deps,src}{,/**}'
asarUnpack:
  - '**/*.node'
npmRebuild: false
publish: null
linux:
  target: [AppImage, tar.gz]
  executableName: sortie
  category: Science
mac:
  target: dmg
  category: public.app-category.developer-tools
win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
