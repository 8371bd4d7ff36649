package dev.wherefore.owl.internal.whynot;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.dl.Locality;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Makes engines for locality modules, and notes what any of them cannot use. For one thread. */
public final class Modules {
  public final Set<Node> leftOut = new LinkedHashSet<>();
  public final Set<Node> partlyUsed = new LinkedHashSet<>();
  private final Engine pattern;

  /** Takes an engine of the kind to make. */
  public Modules(Engine pattern) {
    this.pattern = pattern;
  }

  /** Returns an engine for the part of the axioms that can matter to the questions. */
  Engine of(List<Node> axioms, List<Node> questions) {
    return ofAll(Locality.module(axioms, questions), questions);
  }

  public boolean follows(List<Node> axioms, Node question, Context context) {
    context.checkBudget();
    return !of(axioms, List.of(question)).holding(List.of(question), context).isEmpty();
  }

  Engine ofAll(List<Node> axioms, List<Node> questions) {
    Engine engine = pattern.over(axioms, questions);
    leftOut.addAll(engine.leftOut());
    partlyUsed.addAll(engine.partlyUsed());
    return engine;
  }

  /** Returns the axioms because of which some engine has given up on a question. */
  public List<Node> inTheWay() {
    return pattern.inTheWay();
  }

  static List<Node> union(Collection<Node> some, Collection<Node> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }
}
