import type { S3Client } from "@aws-sdk/client-s3";
import type { Response } from "express";
import type { IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import { callsOf, mock, returns, unusedOf, writesOf } from "testquad";
import Default, {
  Arg,
  Argument,
  type ObjectSubstitute,
  type OmitProxyMethods,
  Substitute,
  SubstituteException,
  type SubstituteOf,
} from "testquad/substitute";
import { exactly, type Repo, type User, Vault } from "./support";

declare module "testquad/substitute" {
  namespace Arg {
    function odd(): number;
  }
}
declare const user: User;
declare const real: Repo;
const even = new Argument("an even number", (n: number) => n % 2 === 0);
const sub = Substitute.for<Repo>();

export const plain: Repo = sub;
export const named: SubstituteOf<Repo> = Default.for<Repo>();
export const inferred: SubstituteOf<Repo> = Substitute.for();
export const asPlain: Repo = Substitute.for<Repo>({ size: 1, config: { db: { port: 1 } }, filter: returns([]) });
export const older: ObjectSubstitute<Repo> = sub;
export const oldest: ObjectSubstitute<OmitProxyMethods<Repo>, Repo> & Repo = sub;
export const error: Error = new SubstituteException("x");
export function generic<T extends object>(): [T, SubstituteOf<T>] {
  return [Substitute.for<T>(), Substitute.for<T>()];
}
mock<{ repo: Repo }>({ repo: sub });

// Methods.
sub.find(1).resolves(user, null, { name: "partial" }, mock({ id: 1 }), Substitute.for<User>());
sub.find(Arg.any()).returns(Promise.resolve(null));
sub.find(even).rejects(new Error());
sub.find(Arg.odd()).throws(new Error());
sub.find(Arg.is((id) => id > 0)).mimicks(async (id) => mock({ id }));
sub
  .since(Arg.all())
  .returns([user])
  .andDoes((at, limit) => at.getTime() + limit);
sub
  .since(
    Arg.is((at) => at.getTime() > 0),
    Arg.all(),
  )
  .mimicks((_, limit) => Array<User>(limit));
sub.save(Arg.like({ boss: { id: 1 } })).returns();
sub.save(Arg.any()).mimicks((saved) => exactly<User>()(saved));
sub.log("info", Arg.all()).throws("x");
sub.parse("a").returns(1);
sub.parse(Arg.any(), 0).returns("a");
sub.get("a").returns(1);
sub.fail().throws("x");
sub.nothing().returns(undefined);
sub.onChange(Arg.all()).mimicks(() => undefined);
export const result: Promise<User | null> = sub.find(1);
export const awaited = async (): Promise<User | null> => await sub.find(1);

// Properties and paths.
sub.size.returns(1, 2);
sub.label.returns("a", undefined);
sub.size.mimicks(() => 1);
sub.config.returns({ note: null });
sub.config.db.port.returns(1);
sub.config.db.ping().resolves(true);
sub.config.db.close().throws("x");
sub.size = 1;
sub.label = "a";
sub.config = real.config;
sub.config.db.port = 2;
sub.onChange = (changed) => void changed.id;
export const read: number = sub.size + sub.config.db.port;
Substitute.for<User>().boss = user;
Substitute.for<User>().boss.greet(Arg.all()).returns("hi");

// Checks.
sub.received().find(1);
sub.received(2).since(Arg.all());
sub.received({ atLeast: 1 }).save(Arg.is((saved) => saved.id > 0));
sub.didNotReceive().parse(Arg.any("string"));
sub.received().size;
sub.received().size = Arg.any();
sub.received().onError = null;
sub.received().onChange(user);
sub.received().config.db.close();
sub.received().save(Substitute.for<User>());
sub.mimick(real);
Substitute.configure(sub).find(1).resolves(null);
Substitute.configure(sub).size.returns(1);
Substitute.configure(Substitute.for<PromiseLike<number>>()).then(Arg.all()).throws("x");
Substitute.inOrder(() => sub.save(Arg.any()));
exactly<[id: number][]>()(callsOf(sub.find));
writesOf(sub, "size") satisfies number[];
unusedOf(sub);

const inbox = Substitute.for<{ received(id: string): number }>();
Substitute.disableFor(inbox).received("a").returns(1);
inbox.received(1).received("a");

// Other kinds of type.
const add = Substitute.for<(a: number, b: number) => number>();
add(1, Arg.any()).returns(3);
add.received(1)(Arg.all());
export const adder: (a: number, b: number) => number = add;
export const vault: Vault = Substitute.for<Vault>();
Substitute.for<Vault>().read().returns("x");
Substitute.for<typeof Vault>().open("a").returns(vault);
new (Substitute.for<typeof URL>())("a").returns(new URL("a"));
Substitute.for<any>().anything().returns(1);
Substitute.for<{ data: any; run(): any }>().data.anything;
const socket = Substitute.for<Socket>();
socket.on("data", Arg.any()).returns(socket);
Substitute.for<HTMLCanvasElement>().getContext("2d").returns({ fillStyle: "red" });
socket.write(Arg.all()).returns(true);
socket.remoteAddress.returns("::1");
socket.received().end();
const request = Substitute.for<IncomingMessage>();
request.headers.returns({ host: "x" });
request.socket.returns(socket);
request.socket = socket as Socket;
request.method = "GET";
export const message: IncomingMessage = request;
const response = Substitute.for<Response>();
response.status(404).returns(response);
response.received().json(Arg.any());
Substitute.for<S3Client>().send(Arg.any()).resolves({ ETag: "x" });
Substitute.for<Document>().body.style.color.returns("red");

// @ts-expect-error a wrong result
sub.parse("a").returns(true);
// @ts-expect-error a wrong resolved value
sub.find(1).resolves(1);
// @ts-expect-error a promise from a synchronous method
sub.filter(Arg.any()).resolves([]);
// @ts-expect-error a wrong argument
sub.find("1");
// @ts-expect-error too few arguments
sub.since(new Date());
// @ts-expect-error a wrong property value
sub.size.returns("1");
// @ts-expect-error a wrong value on a path
sub.config.db.port.returns("1");
// @ts-expect-error a wrong write
sub.size = "1";
// @ts-expect-error a wrong argument in a check
sub.received().find("1");
// @ts-expect-error no such member
sub.received().other();
// @ts-expect-error a wrong literal
Substitute.for<Repo>({ size: "1" });
// @ts-expect-error a wrong configured value
Substitute.configure(sub).size.returns("1");
