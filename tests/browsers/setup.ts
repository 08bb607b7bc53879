import { existsSync } from 'node:fs';
import { installSystemPackages } from '../../main/launch/system-packages';
import { needPrograms, prepareElectron } from '../../scripts/drive/display';

export async function setup() {
  await prepareElectron();
  needPrograms({
    chromium: 'chromium',
    'firefox-esr': 'firefox-esr',
    WebKitWebDriver: 'webkit2gtk-driver',
    pdftoppm: 'poppler-utils',
  });
  // Firefox and WebKit draw WebGL through the system's own software driver.
  if (!existsSync('/usr/share/doc/libgl1-mesa-dri')) installSystemPackages(['libgl1-mesa-dri']);
}
