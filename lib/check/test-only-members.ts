// The members that a fake has for the test's own use, such as `simulateOpen()` on a fake socket.
import type ts from "typescript";
import { containsPosition, nodesIn, withoutWrappers } from "../compiler/syntax";
import type { Fakes } from "../fakes";
import type { Member, Value } from "../fakes/value";
import { append, isAssignment } from "../fakes/variable-index";

export class TestOnlyMembers {
  private readonly byFile = new Map<ts.SourceFile, Map<string, ts.PropertyAccessExpression[]>>();

  constructor(private readonly fakes: Fakes) {}

  /**
   * Whether the fake's own code uses the member, or the test calls or deletes it. Asserting on a stub or on data does
   * not count.
   */
  includes({ name, nameNode, value }: Member, fake: Value): boolean {
    const { code, tracer } = this.fakes;
    const isMethod = tracer.valuesOf(value).every(({ kind }) => kind === "function");
    return (this.readsIn(nameNode.getSourceFile()).get(name) ?? []).some((read) => {
      const owner = withoutWrappers(code, read.expression);
      const isOfFake = (): boolean =>
        tracer.valuesOf({ node: owner, frame: undefined }).some(({ node }) => node === fake.node);
      if (read.parent.kind === code.ts.SyntaxKind.DeleteExpression) return isOfFake();
      // Assigning to `this.name` declares a member rather than using it.
      const isSet =
        isAssignment(code, read.parent) && read.parent.left === read && !code.ts.isObjectLiteralExpression(fake.node);
      const isSelf =
        owner.kind === code.ts.SyntaxKind.ThisKeyword ||
        owner.getText() === (fake.node as ts.NamedDeclaration).name?.getText();
      if (isSelf && !isSet && containsPosition(fake.node, read.getStart())) return true;
      if (!isMethod || !code.ts.isCallExpression(read.parent) || read.parent.expression !== read) return false;
      // Any call counts for a class, since the test may keep its instance where it cannot be traced, such as in a list.
      return !code.ts.isObjectLiteralExpression(fake.node) || isOfFake();
    });
  }

  private readsIn(file: ts.SourceFile): Map<string, ts.PropertyAccessExpression[]> {
    if (!this.byFile.has(file)) {
      const reads = new Map<string, ts.PropertyAccessExpression[]>();
      for (const read of nodesIn(file).filter(this.fakes.code.ts.isPropertyAccessExpression))
        append(reads, read.name.text, read);
      this.byFile.set(file, reads);
    }
    return this.byFile.get(file)!;
  }
}
