package dev.wherefore.owl.internal.sriq;

import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A universal, cardinality or data restriction: between least and most values lie in the filler.
 *
 * @param isUniversal whether all of them do
 */
record Quantifier(
    Node property, Node filler, boolean isData, boolean isUniversal, int least, int most) {
  static final int ANY = -1;

  /** Returns null for any other expression. */
  static @Nullable Quantifier of(Node node, Terms terms) {
    Node[] args = node.args;
    boolean isData = node.text.startsWith("Data");
    if (node.op != Op.OTHER || args.length < 2) {
      return null;
    }
    if (node.text.endsWith("ValuesFrom") && args.length == 2) {
      boolean all = node.text.endsWith("AllValuesFrom");
      return new Quantifier(args[0], args[1], isData, all, all ? 0 : 1, ANY);
    }
    if (!node.text.endsWith("Cardinality") || !args[0].text.matches("\\d{1,9}")) {
      return null;
    }
    int count = Integer.parseInt(args[0].text);
    Node filler =
        args.length > 2 ? args[2] : isData ? terms.name(Terms.RDFS + "Literal") : terms.thing;
    return new Quantifier(
        args[1],
        filler,
        isData,
        false,
        node.text.contains("Max") ? 0 : count,
        node.text.contains("Min") ? ANY : count);
  }
}
