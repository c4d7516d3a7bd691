import type { ContainerClient } from "@azure/storage-blob";
import { mock, returns, spy } from "testquad";

async function* blobs() {
  yield { name: "a" };
}
async function* numbers() {
  yield { name: 1 };
}

it("lists blobs from a generator", async () => {
  for (const container of [mock<ContainerClient>({ listBlobsFlat: returns(blobs()) }), mock<ContainerClient>({ listBlobsFlat: spy(blobs) })]) {
    expect((await container.listBlobsFlat().next()).value).toStrictEqual({ name: "a" });
  }

  // @ts-expect-error wrong items
  mock<ContainerClient>({ listBlobsFlat: returns(numbers()) });
  // @ts-expect-error wrong items, from the function
  mock<ContainerClient>({ listBlobsFlat: spy(numbers) });
});
