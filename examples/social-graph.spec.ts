import { Arg, Substitute } from "testquad/substitute";

interface Links {
  of(user: string): Promise<string[]>;
  add(from: string, to: string): Promise<void>;
}

class SocialGraph {
  constructor(private readonly links: Links) {}

  async connect(a: string, b: string) {
    if (a === b || (await this.links.of(a)).includes(b)) return;
    await this.links.add(a, b);
    await this.links.add(b, a);
  }

  /** How many links apart two users are, or `null` if no path joins them. */
  async degree(from: string, to: string) {
    const degrees = new Map([[from, 0]]);
    for (const [user, degree] of degrees) {
      if (user === to) return degree;
      for (const next of await this.links.of(user)) if (!degrees.has(next)) degrees.set(next, degree + 1);
    }
    return null;
  }
}

function inMemoryLinks() {
  const rows: [string, string][] = [];
  const links = Substitute.for<Links>();
  links.of(Arg.any()).mimicks((user) => Promise.resolve(rows.filter(([from]) => from === user).map(([, to]) => to)));
  links
    .add(Arg.all())
    .resolves()
    .andDoes((from, to) => rows.push([from, to]));
  return links;
}

describe("a social graph", () => {
  it("connects two users both ways, once", async () => {
    const links = inMemoryLinks();
    const graph = new SocialGraph(links);

    await graph.connect("a", "b");
    await graph.connect("b", "a");
    await graph.connect("c", "c");

    links.received(2).add(Arg.all());
    links.received(1).add("b", "a");
    links.didNotReceive().add("c", Arg.any());
  });

  it("finds the shortest degree of connection, and looks each user up once", async () => {
    const links = inMemoryLinks();
    const graph = new SocialGraph(links);
    for (const pair of ["ab", "bc", "cd", "bd", "xy"]) await graph.connect(pair.charAt(0), pair.charAt(1));

    expect([await graph.degree("a", "d"), await graph.degree("a", "a"), await graph.degree("x", "a")]).toStrictEqual([
      2,
      0,
      null,
    ]);
    links.received(1).of("y");
  });
});

interface Connection {
  open(): void;
  close(): void;
}
interface Command {
  run(connection: Connection): void;
}

function execute(connection: Connection, command: Command) {
  connection.open();
  try {
    command.run(connection);
  } finally {
    connection.close();
  }
}

it("runs a command between opening and closing the connection, even one that fails", () => {
  const connection = Substitute.for<Connection>();
  const command = Substitute.for<Command>();
  command.run(Arg.any()).throws(new Error("deadlock"));

  expect(() => execute(connection, command)).toThrow("deadlock");

  Substitute.inOrder(() => {
    connection.open();
    command.run(connection);
    connection.close();
  });
});
