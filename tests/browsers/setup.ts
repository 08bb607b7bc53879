import { existsSync } from 'node:fs';
import { installSystemPackages } from '../../main/launch/system-packages';
import { needPrograms, prepareElectron } from '../../scripts/drive/display';

export async function setup() {
  await prepareElectron();
  needPrograms({ chromium: 'chromium', 'firefox-esr': 'firefox-esr' });
  // Firefox draws WebGL through the system's own software driver.
  if (!existsSync('/usr/share/doc/libgl1-mesa-dri')) installSystemPackages(['libgl1-mesa-dri']);
}
