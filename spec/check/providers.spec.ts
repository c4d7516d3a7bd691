import { cases } from "./project";
import { head, world } from "./world";

const nest = `import { Inject } from "@nestjs/common"; import type { Repo, User } from "./world";
  export const CLOCK = Symbol();
  export declare function InjectRepository(entity: unknown): ParameterDecorator;
  export declare function getRepositoryToken(entity: unknown): string;
  export declare class InjectionToken<T> { private value?: T; }
  export declare const OWNER: InjectionToken<User>;
  export abstract class Entity { abstract save(): void }
  export class Guard { async canActivate() { return true; } }
  export class App {
    constructor(@Inject("MAILER") mailer: { send(): boolean }, @Inject(CLOCK) clock: { now(): number }, @InjectRepository(Entity) repo: Repo) {}
  }`;

describe("a provider", () =>
  cases(
    {
      world,
      head: `${head} import { App, CLOCK, Entity, getRepositoryToken, Guard, OWNER } from "../app";`,
      files: { "app.ts": nest },
      packages: ["@nestjs/common", "@nestjs/testing"],
      options: { experimentalDecorators: true },
    },
    {
      "is known again when the test gets it from the module": `import { Test } from "@nestjs/testing";
      let repo, module;
      beforeEach(async () => {
        module = await Test.createTestingModule({ providers: [App] }).compile();
        repo = module.get(getRepositoryToken(Entity));
      });
      it("a", () => repo.count.mockReturnValue("1")); // wrong-type
      it("b", () => module.get("MAILER").send.mockReturnValue("1")); // wrong-type
      it("c", () => new Map().get("MAILER").send.mockReturnValue("1"));`,
      "may be a guard that gives no promise": `
      builder.overrideGuard(Guard).useValue({ canActivate: () => true });
      builder.overrideGuard(Guard).useValue({ canActivate: async () => "yes" }); // wrong-type`,
      "stands for its token's class": `
      const repo = { count: jest.fn(), fnid: jest.fn() }; // unknown-member
      ({ provide: Repo, useValue: repo });
      repo.count.mockReturnValue("1"); // wrong-type
      ({ provide: Repo, useFactory: async () => ({ size: "1" }) }); // wrong-type
      ({ provide: Repo, useFactory: jest.fn(() => ({ fnid() {} })) }); // unknown-member
      ({ provide: Repo, useClass: class { fnid() {} } }); // unknown-member
      ({ provide: Entity, useValue: { svae() {} } }); // unknown-member`,
      "stands for the type that its token is injected as": `
      ({ provide: "MAILER", useValue: { send: () => "yes" } }); // wrong-type
      ({ provide: CLOCK, useValue: { nwo() {} } }); // unknown-member
      ({ provide: getRepositoryToken(Entity), useValue: { fnid() {} } }); // unknown-member
      ({ provide: OWNER, useValue: { nmae: "a" } }); // unknown-member
      ({ provide: "UNUSED", useValue: { anything: 1 } });
      ({ provide: Repo, multi: true, useValue: { anything: 1 } });`,
      "may have a class's name or a constant's text as its token": {
        "a.test.ts": `import { Mailer, QUEUE } from "./real"; import { Repo } from "../world";
        ({ provide: Mailer.name, useValue: { sned() {} } }); // unknown-member
        ({ provide: Repo.name, useValue: { anything: 1 } });
        ({ provide: "queue", useValue: { psuh() {} } }); // unknown-member`,
        "real.ts": `import { Inject } from "@nestjs/common";
        export const QUEUE = "queue";
        export class Mailer { send() {} }
        export class Jobs { @Inject(Mailer.name) mailer: Mailer; @Inject(QUEUE) queue: { push(): void }; }`,
      },
      "may be for a class whose constructor is private": {
        "a.test.ts": `import { Pool } from "./real"; ({ provide: Pool, useValue: { tkae() {} } }); // unknown-member`,
        "real.ts": "export class Pool { private constructor() {} take() {} }",
      },
      "may be a class with handles for the tests, if it lacks nothing": `
      class Whole implements Entity { save() {} seed() {} }
      class Renamed implements Entity { store() {} } // unknown-member
      [{ provide: Entity, useClass: Whole }, { provide: Entity, useClass: Renamed }];`,
      "may be an override": `
      builder.overrideProvider(Repo).useValue({ fnid() {} }); // unknown-member
      builder.overrideProvider(Repo).useFactory({ factory: () => ({ fnid() {} }) }); // unknown-member
      TestBed.overrideProvider(Repo, { useValue: { fnid() {} } }); // unknown-member`,
      "is not excused by a type that the test declared for it": `
      interface FakeRepo { fnid: jest.Mock }
      const repo: FakeRepo = { fnid: jest.fn() }; // unknown-member
      ({ provide: Repo, useValue: repo });`,
    },
  ));
