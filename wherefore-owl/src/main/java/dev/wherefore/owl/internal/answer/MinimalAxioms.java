package dev.wherefore.owl.internal.answer;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Minimality;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** {@link Minimality} for lists of axioms. Their parts keep their order. */
public final class MinimalAxioms {
  private MinimalAxioms() {}

  /** Tries to drop each axiom, from the first to the last. */
  public static List<Node> byDeletion(List<Node> axioms, Predicate<List<Node>> holds) {
    int[] lastFirst = IntArrays.map(IntArrays.range(axioms.size()), i -> axioms.size() - 1 - i);
    return select(
        axioms,
        Minimality.byDeletion(lastFirst, set -> holds.test(select(axioms, set)) ? set : null));
  }

  public static void require(List<Node> axioms, Predicate<List<Node>> holds, String noun) {
    Minimality.require(
        IntArrays.range(axioms.size()), set -> holds.test(select(axioms, set)), noun, axioms::get);
  }

  private static List<Node> select(List<Node> axioms, int[] places) {
    return Arrays.stream(places).sorted().mapToObj(axioms::get).toList();
  }
}
