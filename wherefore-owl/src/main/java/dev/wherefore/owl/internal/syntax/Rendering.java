package dev.wherefore.owl.internal.syntax;

import java.util.Arrays;
import java.util.Comparator;

/** Writes axioms in functional syntax, for scripts. */
public final class Rendering {
  private static final Comparator<Node> NAMES_FIRST =
      (a, b) ->
          a.op != b.op && !(a.op.isForeign() && b.op.isForeign())
              ? a.op.compareTo(b.op)
              : a.op == Op.NAME ? a.text.compareTo(b.text) : functional(a).compareTo(functional(b));

  private Rendering() {}

  public static String functional(Node node) {
    StringBuilder text = new StringBuilder();
    write(node, text);
    return text.toString();
  }

  private static void write(Node node, StringBuilder text) {
    if (node.op == Op.NAME) {
      boolean builtIn = node.text.startsWith(Terms.OWL);
      text.append(
          builtIn ? "owl:" + node.text.substring(Terms.OWL.length()) : "<" + node.text + ">");
      return;
    }
    text.append(node.keyword());
    char separator = '(';
    for (Node arg : ordered(node)) {
      write(arg, text.append(separator));
      separator = ' ';
    }
    text.append(node.args.length > 0 ? ")" : isEmptyList(node) ? "()" : "");
  }

  /** A key may have no properties of one kind, and a rule no body or no head. */
  private static boolean isEmptyList(Node node) {
    return node.op == Op.KEY_LIST || node.op == Op.BODY || node.op == Op.HEAD;
  }

  /**
   * Sets are stored in the order in which their members were first read, which no user should see.
   */
  static Node[] ordered(Node node) {
    if (!node.op.isSet() && node.op != Op.DISJOINT_UNION) {
      return node.args;
    }
    Node[] args = node.args.clone();
    Arrays.sort(args, node.op.isSet() ? 0 : 1, args.length, NAMES_FIRST);
    return args;
  }
}
