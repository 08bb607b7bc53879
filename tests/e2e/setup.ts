export { startDisplay as setup } from '../../scripts/drive/display';
