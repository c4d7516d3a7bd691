// The factory below uses testquad, so that is imported before the module that it mocks.
import { callsOf, mock, returns, spy } from "testquad";
import { useTranslation } from "react-i18next";
import { create } from "zustand";

vi.mock(import("react-i18next"), async (real) =>
  mock.exports(await real(), { useTranslation: returns({ t: (key: string) => key }) }),
);

const useCalendar = create<{ day: string; setDay(day: string): void }>()((set) => ({
  day: "monday",
  setDay: (day) => set({ day }),
}));
const stores = { useCalendar };

function useHeading({ useCalendar }: typeof stores): string {
  const { t } = useTranslation("calendar");
  return t(`days.${useCalendar((state) => state.day)}`);
}

it("translates the day that the store has", () => {
  const fakes = mock.exports(stores, { useCalendar: spy((pick) => pick(mock({ day: "friday" }))) });

  expect(useHeading(fakes)).toBe("days.friday");
  expect(callsOf(useTranslation)).toStrictEqual([["calendar"]]);
});
