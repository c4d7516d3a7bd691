import { GetObjectCommand, NoSuchKey, PutObjectCommand, type S3Client } from "@aws-sdk/client-s3";
import { Arg, callsOf, cases, mock, rejects, resolves, when } from "testquad";

async function append(s3: S3Client, Key: string, line: string) {
  const before = await s3.send(new GetObjectCommand({ Bucket: "logs", Key })).then(
    ({ Body }) => Body?.transformToString(),
    (error: Error) => (error instanceof NoSuchKey ? "" : Promise.reject(error)),
  );
  await s3.send(new PutObjectCommand({ Bucket: "logs", Key, Body: `${before}${line}` }));
}

it("appends to an object, or starts one", async () => {
  const s3 = mock<S3Client>({
    send: cases(
      when([Arg.any(PutObjectCommand)], resolves({ ETag: "e" })),
      when([Arg.like({ input: { Key: "old" } })], resolves({ Body: { transformToString: resolves("a") } })),
      rejects(new NoSuchKey({ message: "none", $metadata: {} })),
    ),
  });

  await append(s3, "old", "b");
  await append(s3, "new", "c");

  const puts = callsOf(s3.send).filter(([command]) => command instanceof PutObjectCommand);
  expect(puts.map(([command]) => command.input)).toMatchObject([{ Body: "ab" }, { Body: "c" }]);
});
