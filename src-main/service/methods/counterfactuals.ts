export const counterfactualMethods = {};
