import { type ErrorRequestHandler, type NextFunction, type Request, type Response, Router } from "express";
import { callsOf, mock, returnsThis, spy, timelineOf } from "testquad";

function showUser(request: Request<{ id: string }>, response: Response, next: NextFunction) {
  if (!/^\d+$/.test(request.params.id)) return next(new RangeError("bad id"));
  response.status(200).json({ id: Number(request.params.id) });
}

it("answers with the user", () => {
  const response = mock<Response>({ status: returnsThis(), json: spy() });

  showUser(mock({ params: { id: "7" } }), response, spy());

  expect(timelineOf(response)).toStrictEqual(["status(200)", "json({ id: 7 })"]);
});

it("passes a bad id on to the error handler, through a real router", () => {
  // Express knows an error handler by its four parameters.
  const onError = spy<ErrorRequestHandler>((error, _request, _response, next) => next(error));
  const router = Router().get("/:id", showUser).use(onError);

  router(mock({ method: "GET", url: "/seven" }), mock(), spy());

  expect(callsOf(onError)[0][0]).toStrictEqual(new RangeError("bad id"));
});
