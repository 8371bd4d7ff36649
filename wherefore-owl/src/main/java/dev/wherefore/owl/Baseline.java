package dev.wherefore.owl;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.syntax.Node;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The older version of an ontology, which one query compares it with. */
final class Baseline {
  /** The axioms that only the newer version states. */
  final Set<Node> added;

  /** Why something may pass for new that is not. */
  final List<Incompleteness> incompleteness = new ArrayList<>();

  private final Justifier older;
  private final Duration allowance;
  private boolean warned;

  Baseline(Justifier older, LoadedOntology newer, Duration allowance) {
    this.older = older;
    this.allowance = allowance;
    added = new HashSet<>(newer.nodes(newer.axiomsNotIn(older.ontology())));
  }

  /** Returns those entailments of the newer version that the older has too. */
  Set<Node> shared(List<Node> entailments, Context context) {
    if (entailments.isEmpty() || added.isEmpty()) {
      return new HashSet<>(entailments);
    }
    LoadedOntology ontology = older.ontology();
    List<Node> questions = ontology.copies(entailments);
    Engine engine = older.engines.prepared(questions, allowance);
    Set<Node> holding = new HashSet<>(engine.holding(questions, context));
    if (!holding.containsAll(questions)) {
      List<Incompleteness> reasons = new ArrayList<>(Incompleteness.of(ontology, engine));
      if (!engine.inTheWay().isEmpty()) {
        reasons.add(Incompleteness.undecided(ontology.wrap(engine.inTheWay())));
      }
      reasons.forEach(reason -> incompleteness.add(reason.in("the older ontology")));
    } else if (!warned
        && !engine
            .holding(QueryRun.candidates(Query.inconsistency(), ontology), context)
            .isEmpty()) {
      warned = true;
      context.options().warnings().accept("the older ontology is inconsistent, so nothing is new");
    }
    return IntStream.range(0, questions.size())
        .filter(i -> holding.contains(questions.get(i)))
        .mapToObj(entailments::get)
        .collect(Collectors.toSet());
  }
}
