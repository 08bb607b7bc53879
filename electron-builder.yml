appId: org.classroom3d.app
productName: 3D Classroom
artifactName: 3d-classroom-${version}-${os}-${arch}.${ext}
icon: scripts/icon.png
directories:
  output: release
# Everything is bundled, and the command line comes with the npm package instead.
files:
  - dist/**
  - '!dist/cli'
  - LICENSE
npmRebuild: false
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  # Flipping fuses breaks the ad hoc signature without which Apple silicon will not run an app.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: bezier
    name: 3D Classroom document
    mimeType: application/x-3d-classroom
    role: Editor
  - ext: 'off'
    name: OFF mesh
    mimeType: model/x-off
    role: Viewer

linux:
  target: [AppImage, tar.gz]
  category: Education
  executableName: 3d-classroom
  syncDesktopName: true
appImage:
  # Left out, this defaults to --no-sandbox.
  executableArgs: []
win:
  target: nsis
nsis:
  # Windows registers file associations only for an installation for all users.
  perMachine: true
  oneClick: false
mac:
  target: dmg
  minimumSystemVersion: '13.0'
  category: public.app-category.education
