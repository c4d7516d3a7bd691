it("createMockFromModule takes a file that exports doubles", () => {
  const { save, repo, sub } = jest.createMockFromModule("./exports-doubles");
  expect([save(), repo.find(), jest.isMockFunction(sub)]).toStrictEqual([undefined, 1, true]);
});
