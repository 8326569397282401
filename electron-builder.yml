appId: app.waybill.desktop
productName: Waybill
copyright: Copyright © The Waybill authors
artifactName: waybill-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: resources/icons
publish: null
extraMetadata:
  author: The Waybill authors
  # A .deb must have the field, and the project has no web page.
  homepage: ''
  desktopName: waybill.desktop

# The build bundles every package but better-sqlite3, of which one system's binary is enough.
files:
  - out/**
  - resources/**
  - LICENSE
  - '!node_modules/**'
  - from: node_modules/better-sqlite3
    to: node_modules/better-sqlite3
    filter:
      - package.json
      - lib/**
      - prebuilds/${platform}-${arch}.node
# Outside the archive, where people can read them.
extraResources:
  - { from: out/main/THIRD-PARTY-NOTICES.txt, to: licences/main.txt }
  - { from: out/renderer/THIRD-PARTY-NOTICES.txt, to: licences/window.txt }
  - { from: node_modules/better-sqlite3/LICENSE, to: licences/better-sqlite3.txt }
# better-sqlite3's binary is N-API, which serves Node and Electron alike.
npmRebuild: false
asarUnpack:
  - '**/*.node'

electronFuses:
  runAsNode: false
  # There are no cookies, and their key would make macOS ask for the keychain's password.
  enableCookieEncryption: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Changing a fuse breaks Electron's own signature, without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

linux:
  target: deb
  category: Office
  maintainer: The Waybill authors
  synopsis: Route planning for depot dispatchers
  syncDesktopName: true
deb:
  # The default list leaves out the last two, without which Electron does not start.
  depends: [libgtk-3-0, libnotify4, libnss3, libxss1, libxtst6, xdg-utils, libatspi2.0-0, libasound2, libgbm1]
  recommends: [fonts-noto-core]
mac:
  target: dmg
  category: public.app-category.business
win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
