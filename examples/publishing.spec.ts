import { callOrderOf, callsOf, callsOfAll, mock, rejects, resolves } from "testquad";

interface Post {
  id: number;
  title: string;
  state: "draft" | "published";
  author: { name: string; followers: string[] };
}
interface Posts {
  find(id: number): Promise<Post | null>;
  setState(id: number, state: Post["state"]): Promise<void>;
}
interface Mailer {
  send(to: string, subject: string): Promise<void>;
}

async function publish(posts: Posts, mailer: Mailer, id: number) {
  const post = await posts.find(id);
  if (!post) throw new Error(`No post ${id}`);
  if (post.state === "published") return;
  await posts.setState(id, "published");
  for (const follower of new Set(post.author.followers))
    await mailer.send(follower, `${post.author.name}: ${post.title}`);
}

describe("publishing a post", () => {
  it("saves it before it mails each follower, once", async () => {
    const posts = mock<Posts>({
      find: resolves({ title: "Hello", state: "draft", author: { name: "News", followers: ["a@x", "b@x", "a@x"] } }),
      setState: resolves(),
    });
    const mailer = mock<Mailer>({ send: resolves() });

    await publish(posts, mailer, 1);

    expect(callsOfAll(posts.setState, mailer.send)).toStrictEqual([
      [posts.setState, 1, "published"],
      [mailer.send, "a@x", "News: Hello"],
      [mailer.send, "b@x", "News: Hello"],
    ]);
  });

  it("mails no one if saving fails", async () => {
    const posts = mock<Posts>({ find: resolves({ state: "draft" }), setState: rejects(new Error("read-only")) });
    const mailer = mock<Mailer>({ send: resolves() });

    await expect(publish(posts, mailer, 1)).rejects.toThrow("read-only");

    expect(callOrderOf(mailer.send, posts.setState, posts.find)).toStrictEqual([posts.find, posts.setState]);
  });

  it("leaves a published post alone", async () => {
    const posts = mock<Posts>({ find: resolves({ state: "published" }), setState: resolves() });

    await publish(posts, mock.strict(), 1);

    expect(callsOf(posts.setState)).toStrictEqual([]);
  });
});
