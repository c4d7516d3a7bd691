import { type AxiosError, type AxiosInstance, isAxiosError } from "axios";
import { callDetailsOf, mock, rejects, resolves, spy } from "testquad";

async function userName(http: AxiosInstance): Promise<string> {
  try {
    return (await http.get<{ name: string }>("/me")).data.name;
  } catch (error) {
    if (isAxiosError(error) && error.response?.status === 503) return userName(http);
    throw error;
  }
}

it("tries again while the service is unavailable", async () => {
  const unavailable = mock<AxiosError>({ isAxiosError: true, response: { status: 503 } });
  const http = mock<AxiosInstance>({ get: spy(rejects(unavailable), resolves({ data: { name: "Ann" } })) });

  expect(await userName(http)).toBe("Ann");
  expect(callDetailsOf(http.get).callCount).toBe(2);
});
