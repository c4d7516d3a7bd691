export { Arg } from "./matching/arg";
export { Argument } from "./matching/argument";
export { mock, override } from "./mocks/mock";
export { callDetailsOf, callOrderOf, callsOf, callsOfAll, recordsOf } from "./queries/calls";
export { clearCalls, missesOf, timelineOf, unusedOf, writesOf } from "./queries/history";
export { waitForCall } from "./queries/wait";
export { cases, when } from "./spies/cases";
export { rejects, resolves, returns, throws } from "./spies/results";
export { spy } from "./spies/spy";
