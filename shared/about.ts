export const APP_NAME = '3D Classroom';

export const COMMAND_LINE_HINT =
  'The command line needs no window: "3d-classroom --help" shows how to sample, revolve and measure.';
