import { callsOf, mock, spy, waitForCall } from "testquad";

interface Sensor {
  on(event: "reading", listener: (celsius: number) => void): void;
}
interface Siren {
  sound(reason: string): void;
}

/** Sounds on the second hot reading in a row, and not again until it has cooled. */
function watch(sensor: Sensor, siren: Siren) {
  let hot = 0;
  sensor.on("reading", (celsius) => {
    hot = celsius > 80 ? hot + 1 : 0;
    if (hot === 2) setTimeout(() => siren.sound(`${celsius} °C`));
  });
}

it("sounds once for a run of hot readings, raised through the captured listener", async () => {
  const sensor = mock<Sensor>({ on: spy() });
  const siren = mock<Siren>({ sound: spy() });
  watch(sensor, siren);

  const [, raise] = callsOf(sensor.on)[0]!;
  for (const celsius of [85, 20, 90, 95, 99, 20, 81, 82]) raise(celsius);

  await waitForCall(siren.sound, { count: 2 });
  expect(callsOf(siren.sound)).toStrictEqual([["95 °C"], ["82 °C"]]);
});
