appId: app.waybill.desktop
productName: Waybill
directories:
  output: release
  buildResources: resources/icons
files:
  - out/**
  - resources/**
# better-sqlite3 ships N-API binaries, which serve Node and Electron alike.
npmRebuild: false
asarUnpack:
  - '**/*.node'
linux:
  target: dir
  category: Office
mac:
  target: dir
  category: public.app-category.business
win:
  target: dir
