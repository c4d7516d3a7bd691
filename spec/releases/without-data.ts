// Today's lint plugin, with `mock` where it writes `mock.data`. The released specs then check all the rest of each fix.
import plugin from "testquad/eslint";

const rule = plugin.rules["prefer-mock"];
const plain = (text) => text.replaceAll(".data", "");

function create(context) {
  const report = ({ fix, data, ...rest }) =>
    context.report({
      ...rest,
      data: data?.call ? { call: plain(data.call) } : data,
      fix: fix && (() => fix().map((each) => ({ ...each, text: plain(each.text) }))),
    });
  return rule.create(Object.create(context, { report: { value: report } }));
}

export default { ...plugin, rules: { ...plugin.rules, "prefer-mock": { ...rule, create } } };
