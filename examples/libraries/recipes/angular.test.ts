// @vitest-environment jsdom
import "@angular/compiler";
import { HttpClient } from "@angular/common/http";
import { Component, inject } from "@angular/core";
import { toSignal } from "@angular/core/rxjs-interop";
import { TestBed } from "@angular/core/testing";
import { BrowserTestingModule, platformBrowserTesting } from "@angular/platform-browser/testing";
import { Router } from "@angular/router";
import { of } from "rxjs";
import { callsOf, missesOf, mock, resolves, returns, when } from "testquad";

@Component({
  template: `@for (hero of heroes(); track hero.id) {
    <button (click)="open(hero.id)">{{ hero.name }}</button>
  }`,
})
class Heroes {
  private readonly router = inject(Router);
  readonly heroes = toSignal(inject(HttpClient).get<{ id: number; name: string }[]>("/heroes"));

  open(id: number) {
    void this.router.navigate(["/heroes", id]);
  }
}

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());

it("shows the heroes, and opens one on a click", () => {
  const http = mock.strict<HttpClient>({ get: when(["/heroes"], returns(of([{ id: 7, name: "Storm" }]))) });
  const router = mock.strict<Router>({ navigate: resolves(true) });
  TestBed.configureTestingModule({
    providers: [
      { provide: HttpClient, useValue: http },
      { provide: Router, useValue: router },
    ],
  });
  const fixture = TestBed.createComponent(Heroes);
  fixture.detectChanges();
  const button = (fixture.nativeElement as HTMLElement).querySelector("button")!;

  button.click();
  TestBed.resetTestingModule();

  expect([button.textContent, callsOf(router.navigate)]).toStrictEqual(["Storm", [[["/heroes", 7]]]]);
  expect([missesOf(http), missesOf(router)]).toStrictEqual([[], []]);
});
