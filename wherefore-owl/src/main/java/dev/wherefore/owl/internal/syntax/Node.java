package dev.wherefore.owl.internal.syntax;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An entity, an expression or an axiom. Within one {@link Terms}, equal ones are the same object.
 */
public final class Node {
  public final int id;
  public final Op op;
  public final String text;
  public final Node[] args;

  /** Whether it holds a construct that the EL engine does not know. */
  public final boolean isForeign;

  /** For a name: a bit for each letter of a signature under which it was seen. */
  private int sorts;

  Node(int id, Op op, String text, Node[] args) {
    this.id = id;
    this.op = op;
    this.text = text;
    this.args = args;
    boolean foreign = op.isForeign();
    for (Node arg : args) {
      foreign |= arg.isForeign;
    }
    isForeign = foreign;
  }

  /** Returns its keyword, or the text of a leaf. */
  public String keyword() {
    return text.isEmpty() ? op.keyword : text;
  }

  public void useAs(char sort) {
    sorts |= 1 << (sort - 'A');
  }

  void useAsWell(Node twin) {
    sorts |= twin.sorts;
  }

  public boolean isUsedAs(char sort) {
    return (sorts & (1 << (sort - 'A'))) != 0;
  }

  public boolean isUsed() {
    return sorts != 0;
  }

  /** Passes on each entity in it, from left to right. */
  public void forEachName(Consumer<Node> each) {
    if (op == Op.NAME) {
      each.accept(this);
    }
    for (Node arg : args) {
      arg.forEachName(each);
    }
  }

  /** Tells whether it or any part of it passes a test. */
  public boolean has(Predicate<Node> test) {
    for (Node arg : args) {
      if (arg.has(test)) {
        return true;
      }
    }
    return test.test(this);
  }

  /** Tells whether the EL engine answers it as a question. */
  public boolean isElQuestion() {
    return !isForeign && op.isAxiom();
  }

  /** Returns the class that it defines, if it is the equivalence of a name and an expression. */
  public @Nullable Node definedName() {
    boolean defines =
        op == Op.EQUIVALENT
            && args.length == 2
            && (args[0].op == Op.NAME) != (args[1].op == Op.NAME);
    return defines ? args[args[0].op == Op.NAME ? 0 : 1] : null;
  }

  public boolean isAnonymous() {
    return op == Op.ANONYMOUS;
  }

  /** Tells whether it keeps one operand apart from itself. */
  public boolean repeatsOperand() {
    boolean apart =
        switch (op) {
          case DISJOINT, DISJOINT_UNION, DIFFERENT, DISJOINT_ROLES, DISJOINT_DATA -> true;
          default -> false;
        };
    int first = op == Op.DISJOINT_UNION ? 1 : 0;
    return apart && Arrays.stream(args).skip(first).distinct().count() < args.length - first;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node node && node.id == id;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return Rendering.functional(this);
  }
}
