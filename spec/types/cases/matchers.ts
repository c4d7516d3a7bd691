import { Arg, Argument, mock, resolves, returns, when } from "testquad";
import { exactly, type Repo, type User } from "./support";

declare module "testquad" {
  namespace Arg {
    function even(): number;
  }
}
Arg.even = () => Arg.is((n) => n % 2 === 0);
const even = new Argument("an even number", (n: number) => n % 2 === 0);
const anything = Arg.any();
const positive = Arg.is((n: number) => n > 0);

mock<Repo>({ find: when([Arg.even()], resolves(null)) });
mock<Repo>({ since: when([anything, even, positive], returns([])) });
mock<Repo>({ since: when([Arg.any(Date), Arg.any("number"), Arg.any(Number)], returns([])) });
mock<Repo>({ since: when([Arg.any.not("string"), Arg.is.not((n) => n > 0), Arg.oneOf(1, Arg.any())], returns([])) });
mock<Repo>({ since: when([Arg.all()], returns([])) });
mock<Repo>({ since: when([Arg.is((at) => at.getTime() > 0), Arg.all()], returns([])) });
mock<Repo>({ log: when([Arg.oneOf("info", "warn"), "a", Arg.all()], returns()) });
mock<Repo>({ log: when([Arg.any("string")], returns()) });
mock<Repo>({ filter: when([Arg.any("function")], returns([])) });
mock<Repo>({ filter: when([Arg.do((predicate) => exactly<(user: User) => boolean>()(predicate))], returns([])) });
mock<Repo>({ save: when([Arg.any("object")], returns()) });
mock<Repo>({ save: when([Arg.same(mock({ id: 1 }))], returns()) });
mock<Repo>({ save: when([mock({ id: 1 })], returns()) });
mock<Repo>({ save: when([Arg.passing((user) => exactly<User>()(user))], returns()) });
mock<Repo>({
  save: when(
    [Arg.like({ id: even, name: Arg.is((name) => name.length > 0), boss: { tags: Arg.items(["a"]) } })],
    returns(),
  ),
});
mock<Repo>({ save: when([Arg.like({ boss: Arg.like({ boss: Arg.like({ id: Arg.any() }) }) })], returns()) });
mock<Repo>({ saveAll: when([Arg.items.inAnyOrder([Arg.like({ id: 1 }), Arg.is((user) => user.id > 1)])], returns()) });
mock<User>({ greet: when([Arg.any()], returns("hi")) });
mock<User>({ greet: when([Arg.any(), Arg.is((loudly) => loudly === true)], returns("hi")) });
mock<{ run(input: any): void }>({ run: when([Arg.like({ a: Arg.any(), b: Arg.oneOf(1, "a") })], returns()) });
export const loose: unknown[] = [Arg.like({ a: 1 }), Arg.items([1]), Arg.oneOf(1, 2), Arg.same(1), Arg.any(Date)];
Arg.any().matches(1);
Arg.any("string").matches("a");

// @ts-expect-error a kind that the parameter cannot be
mock<Repo>({ find: when([Arg.any("string")], resolves(null)) });
// @ts-expect-error a class that the parameter cannot be
mock<Repo>({ find: when([Arg.any(Date)], resolves(null)) });
// @ts-expect-error no such kind
Arg.any("text");
// @ts-expect-error a wrong option
mock<Repo>({ log: when([Arg.oneOf("info", "error")], returns()) });
// @ts-expect-error no option
Arg.oneOf();
// @ts-expect-error a wrong item
mock<Repo>({ saveAll: when([Arg.items([1])], returns()) });
// @ts-expect-error a wrong member
mock<Repo>({ save: when([Arg.like({ boss: { id: "1" } })], returns()) });
// @ts-expect-error a partial where the whole is compared
mock<Repo>({ save: when([{ id: 1 }], returns()) });
// @ts-expect-error too few arguments
mock<Repo>({ since: when([new Date()], returns([])) });
// @ts-expect-error too many arguments
mock<Repo>({ find: when([1, 2], resolves(null)) });
// @ts-expect-error a custom matcher of another type
mock<Repo>({ save: when([even], returns()) });
// @ts-expect-error an async predicate
mock<Repo>({ find: when([Arg.is(async () => true)], resolves(null)) });
