import { mock, returns, spy } from "testquad";
import { Substitute } from "testquad/substitute";

export const save = spy();
export const repo = mock({ find: returns(1) });
export const sub = Substitute.for();
