export const verificationMethods = {};
