package dev.wherefore.owl.internal.answer;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Family;
import dev.wherefore.owl.internal.el.Cone;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A way to reason over a list of axioms. Several threads may use it at once. */
public interface Engine {
  List<Node> axioms();

  /** Returns the axioms that it cannot use at all. */
  List<Node> leftOut();

  /** Returns the axioms and questions from which it may not draw every consequence. */
  List<Node> partlyUsed();

  /** Returns the axioms because of which it has given up on some question so far. */
  default List<Node> inTheWay() {
    return List.of();
  }

  default boolean gaveUpOn(Node question) {
    return false;
  }

  /** Returns the same reasoning over some of the axioms, prepared for the questions. */
  Engine over(List<Node> subset, List<Node> questions);

  /** Returns those of the questions that follow. It never relies on earlier searches. */
  List<Node> holding(List<Node> questions, Context context);

  /**
   * Returns the named classes above each class, other than Thing. An empty class has only Nothing.
   */
  Map<Node, List<Node>> superClasses(List<Node> classes, Context context);

  /** The same, but it may leave out a class that is known to lie strictly above. */
  default Map<Node, List<Node>> equivalentOrAbove(List<Node> classes, Context context) {
    return superClasses(classes, context);
  }

  /**
   * Returns Horn inferences whose goal follows from every justification of a question, and perhaps
   * from other sets too.
   */
  Optional<Cone> envelope(Node question, Context context);

  /**
   * Returns all justifications of each of some entailments with one subclass, smallest first, or
   * null if that is not easy.
   */
  default @Nullable List<List<List<Node>>> together(List<Node> questions, Context context) {
    return null;
  }

  /** Passes on the sets of one entailment. */
  void search(Node question, Goal goal, Context context, Consumer<List<Node>> each);

  /** Counts all sets of one entailment without listing them, or returns null if it cannot. */
  default @Nullable Family<?> count(Node question, boolean repairs, Context context) {
    return null;
  }

  /**
   * Passes on justifications until one is accepted. It may skip those that hold a known set, and
   * gives up when the effort is spent.
   *
   * @return false if it gave up
   */
  boolean searchBeyond(
      Node question, KnownSets known, Effort effort, Context context, Predicate<List<Node>> accept);

  /** Returns any justification of a question that follows. */
  default List<Node> oneJustification(Node question, Context context) {
    List<List<Node>> first = new ArrayList<>();
    searchBeyond(question, new KnownSets(), new Effort(Long.MAX_VALUE), context, first::add);
    return first.get(0);
  }

  default boolean isComplete() {
    return leftOut().isEmpty() && partlyUsed().isEmpty();
  }

  default Engine without(Set<Node> removed, List<Node> questions) {
    return over(axioms().stream().filter(axiom -> !removed.contains(axiom)).toList(), questions);
  }
}
