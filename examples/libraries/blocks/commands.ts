import { GetObjectCommand, type S3Client } from "@aws-sdk/client-s3";
import { type DynamoDBDocumentClient, GetCommand } from "@aws-sdk/lib-dynamodb";
import { Arg, mock, resolves, when } from "testquad";
import { Substitute } from "testquad/substitute";

const input = { TableName: "users", Key: { id: 1 } };

it("expects a matcher of one command", async () => {
  const db = mock<DynamoDBDocumentClient>({ send: when([Arg.like<GetCommand>({ input })], resolves({ Item: { id: 1 } })) });
  expect((await db.send(new GetCommand(input))).Item).toStrictEqual({ id: 1 });

  // @ts-expect-error another client's command
  mock<S3Client>({ send: when([Arg.like<GetCommand>({ input })], resolves({})) });
});

it("expects a real command", async () => {
  const command = new GetObjectCommand({ Bucket: "b", Key: "k" });
  const s3 = mock<S3Client>({ send: when([command], resolves({ ETag: "e" })) });
  const sub = Substitute.for<S3Client>();
  sub.send(Arg.same<GetObjectCommand>(command)).resolves({ ETag: "f" });
  expect([(await s3.send(command)).ETag, (await sub.send(command)).ETag]).toStrictEqual(["e", "f"]);

  // @ts-expect-error another client's command
  mock<S3Client>({ send: when([new GetCommand(input)], resolves({})) });
});
