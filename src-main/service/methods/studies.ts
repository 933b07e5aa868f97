export const studyAreas = {};
