// The rule tester gives this file the text of each case.
export {};
