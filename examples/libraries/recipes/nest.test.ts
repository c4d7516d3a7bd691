import "reflect-metadata";
import { type CanActivate, type ExecutionContext, Inject, Injectable } from "@nestjs/common";
import { ConfigService } from "@nestjs/config";
import { Test } from "@nestjs/testing";
import { missesOf, mock, returns, when } from "testquad";

@Injectable()
class KeyGuard implements CanActivate {
  constructor(@Inject(ConfigService) private readonly config: ConfigService) {}

  canActivate(context: ExecutionContext) {
    const { headers } = context.switchToHttp().getRequest<{ headers: Record<string, string> }>();
    return headers["x-key"] === this.config.getOrThrow<string>("KEY");
  }
}

const requestWith = (key: string) =>
  mock<ExecutionContext>({ switchToHttp: returns({ getRequest: returns({ headers: { "x-key": key } }) }) });

it("lets in only the configured key", async () => {
  const config = mock.strict<ConfigService>({ getOrThrow: when(["KEY"], returns("secret")) });
  const module = await Test.createTestingModule({
    providers: [KeyGuard, { provide: ConfigService, useValue: config }],
  }).compile();
  await module.init();
  const guard = module.get(KeyGuard);

  expect([guard.canActivate(requestWith("secret")), guard.canActivate(requestWith("guess"))]).toStrictEqual([
    true,
    false,
  ]);
  await module.close();
  expect(missesOf(config)).toStrictEqual([]);
});
