export const APP_NAME = '3D Classroom';
