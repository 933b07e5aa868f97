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
  target: [deb, AppImage, tar.gz]
  executableName: sortie
  category: Science
  maintainer: The Sortie contributors
# A deb must name a home page, and the project has none. Whoever publishes one should put theirs here.
extraMetadata:
  homepage: https://sortie.invalid/
appImage:
  # The default is --no-sandbox.
  executableArgs: []
mac:
  target: dmg
  # Ad hoc: without any signature, Apple Silicon calls the app damaged. The hardened runtime needs a real one.
  identity: '-'
  hardenedRuntime: false
  category: public.app-category.developer-tools
win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
