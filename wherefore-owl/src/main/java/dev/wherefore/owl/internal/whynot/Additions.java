package dev.wherefore.owl.internal.whynot;

import static dev.wherefore.owl.internal.whynot.Modules.union;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Subset;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.VerificationException;
import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.answer.MinimalAxioms;
import dev.wherefore.owl.internal.el.Cone;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Terms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * TBox abduction over given candidates: finds minimal sets of them with which a question follows,
 * and no further class is unsatisfiable. Propositional abduction proposes sets under conditions
 * that every addition meets, so a proposal that passes the engine's checks is minimal, or cheapest.
 * One that fails adds a condition.
 */
public final class Additions {
  /** Why proposals were ruled out. */
  public final List<Coherence.Harm> harms = new ArrayList<>();

  private final Terms terms;
  private final List<Node> ontology;
  private final List<Node> questions;
  private final Modules modules;
  private final Context context;

  /** The axioms and the candidates that can matter to the question. */
  private final List<Node> base;

  private final List<Node> candidates;
  private final Coherence coherence;

  /** Null if not even all candidates together give the entailment. */
  private final @Nullable Proposals proposals;

  /** Takes a question that does not follow, and candidates that the ontology does not state. */
  public Additions(
      Terms terms,
      List<Node> ontology,
      Node question,
      Map<Node, BigDecimal> costs,
      Modules modules,
      Context context) {
    this.terms = terms;
    this.ontology = ontology;
    this.modules = modules;
    this.context = context;
    questions = List.of(question);
    Engine whole = modules.of(union(ontology, costs.keySet()), questions);
    boolean possible = !whole.holding(questions, context).isEmpty() || whole.gaveUpOn(question);
    Optional<Cone> cone = possible ? whole.envelope(question, context) : Optional.empty();
    // Beyond EL, a justification may need axioms that the inferences do not mention.
    List<Node> relevant = whole.axioms();
    base = relevant.stream().filter(axiom -> !costs.containsKey(axiom)).toList();
    candidates = relevant.stream().filter(costs::containsKey).toList();
    context.statistics().counter("candidates that matter").addAndGet(candidates.size());
    coherence = new Coherence(terms, ontology, candidates, modules);
    proposals = possible ? new Proposals(cone, candidates, costs, context) : null;
  }

  /** Passes on additions by rising cost, while {@code each} returns true. */
  public void byCost(Predicate<List<Node>> each) {
    while (proposals != null) {
      List<Node> proposal = proposals.cheapest().orElse(null);
      if (proposal == null || (passes(proposal, proposals) && !each.test(proposal))) {
        return;
      }
    }
  }

  /** Passes on additions in any order, while {@code each} returns true. */
  public void all(Predicate<List<Node>> each) {
    Proposals own = proposals;
    boolean[] wanted = {true};
    for (boolean done = own == null; own != null && !done && wanted[0]; ) {
      // The listing starts anew under each condition that it did not know.
      done = own.list(proposal -> passes(proposal, own) && (wanted[0] = each.test(proposal)));
    }
  }

  /** Checks a proposal, and keeps it from coming again. */
  private boolean passes(List<Node> proposal, Proposals proposals) {
    context.statistics().count("additions checked");
    if (!entails(proposal)) {
      proposals.requireOneOf(stillNeeded(proposal));
      return false;
    }
    Optional<Coherence.Harm> harm = coherence.harmOf(proposal, context);
    if (harm.isPresent()) {
      harms.add(harm.get());
      proposals.forbid(harm.get().justification().stream().filter(proposal::contains).toList());
      return false;
    }
    proposals.forbid(proposal);
    if (context.options().verify()) {
      verify(proposal);
    }
    return true;
  }

  private boolean entails(List<Node> added) {
    return modules.follows(union(base, added), questions.get(0), context);
  }

  /** Returns the candidates outside a maximal set that holds these and is not enough. */
  private List<Node> stillNeeded(List<Node> tooFew) {
    List<Node> rest = candidates.stream().filter(axiom -> !tooFew.contains(axiom)).toList();
    Outcome<Subset<Node>> outside =
        Mcs.one(
            Constraints.ofPredicate(rest, more -> more.isEmpty() || !entails(union(tooFew, more))),
            Proposals.options(context));
    Stopped.unlessComplete(outside.status());
    return outside.best().map(Subset::members).orElse(rest);
  }

  /** Reasons afresh over the whole ontology. */
  private void verify(List<Node> addition) {
    MinimalAxioms.require(
        addition, added -> !holding(added, questions).isEmpty(), "addition for " + questions);
    List<Node> empty = holding(addition, Coherence.emptiness(terms, union(ontology, addition)));
    Set<Node> harmed = new HashSet<>(empty);
    holding(List.of(), empty).forEach(harmed::remove);
    if (!harmed.isEmpty()) {
      throw new VerificationException(addition + " gives " + harmed);
    }
  }

  private List<Node> holding(List<Node> added, List<Node> claims) {
    return modules.ofAll(union(ontology, added), claims).holding(claims, context);
  }
}
