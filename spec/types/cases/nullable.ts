import { Substitute } from "testquad/substitute";
import type { Repo } from "./support";

// Only with strictNullChecks can a handler that may be null be told from a method.
const sub = Substitute.for<Repo>();
sub.onError.returns(null);
sub.onError = (error) => void error.message;
sub.onError(new Error()).throws("x");
