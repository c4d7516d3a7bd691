export { Arg } from "../matching/arg";
export { Argument } from "../matching/argument";
export type { ObjectSubstitute, OmitProxyMethods, SubstituteOf } from "../types/fluent";
export { SubstituteException } from "./exception";
export { Substitute as default, Substitute } from "./substitute";
