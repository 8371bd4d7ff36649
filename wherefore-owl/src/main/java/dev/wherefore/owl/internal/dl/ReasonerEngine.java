package dev.wherefore.owl.internal.dl;

import static java.util.Objects.requireNonNull;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.owl.internal.answer.Effort;
import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.answer.Goal;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.answer.KnownSets;
import dev.wherefore.owl.internal.answer.MinimalAxioms;
import dev.wherefore.owl.internal.el.Cone;
import dev.wherefore.owl.internal.read.Originals;
import dev.wherefore.owl.internal.syntax.Argument;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/**
 * Reasons over all that an OWL API reasoner knows. The search is that for any predicate, on the
 * entailment's locality module. Where that module is in OWL EL, the EL engine does all the work.
 */
public final class ReasonerEngine implements Engine {
  /**
   * A call of the reasoner takes about as long as the EL engine does for this many justifications.
   */
  private static final int EFFORT_OF_A_CALL = 50;

  private final HornEngine horn;
  private final Reasoner reasoner;
  private final Map<Node, ModuleOracle> oracles;

  /** The axioms of the justifications so far, which are likely to serve again. */
  private final Set<Node> blamed;

  private final Doubts doubts;

  public ReasonerEngine(
      HornEngine horn, OWLReasonerFactory factory, Originals originals, Terms terms) {
    this(
        horn,
        new Reasoner(factory, originals, terms, horn.axioms()),
        new ConcurrentHashMap<>(),
        ConcurrentHashMap.newKeySet(),
        new Doubts());
  }

  private ReasonerEngine(
      HornEngine horn,
      Reasoner reasoner,
      Map<Node, ModuleOracle> oracles,
      Set<Node> blamed,
      Doubts doubts) {
    this.horn = horn;
    this.reasoner = reasoner;
    this.oracles = oracles;
    this.blamed = blamed;
    this.doubts = doubts;
  }

  /** Returns an engine with this reasoner that remembers no search, for the same axioms. */
  public Engine afresh(HornEngine prepared) {
    return new ReasonerEngine(
        prepared, reasoner, new ConcurrentHashMap<>(), ConcurrentHashMap.newKeySet(), new Doubts());
  }

  @Override
  public List<Node> axioms() {
    return horn.axioms();
  }

  @Override
  public List<Node> leftOut() {
    return axioms().stream().filter(reasoner.limits.refused::contains).toList();
  }

  @Override
  public List<Node> partlyUsed() {
    return axioms().stream().filter(reasoner.limits::isPartlyUsed).toList();
  }

  @Override
  public List<Node> inTheWay() {
    return doubts.inTheWay();
  }

  @Override
  public boolean gaveUpOn(Node question) {
    return doubts.has(question);
  }

  @Override
  public Engine over(List<Node> subset, List<Node> questions) {
    return new ReasonerEngine(horn.over(subset, questions), reasoner, oracles, blamed, doubts);
  }

  @Override
  public List<Node> holding(List<Node> questions, Context context) {
    Set<Node> holding = new HashSet<>(horn.holding(questions, context));
    List<Node> open = questions.stream().filter(question -> !holding.contains(question)).toList();
    if (!open.isEmpty() && !horn.decides(open)) {
      holding.addAll(
          reasoner.holding(reasoner.module(axioms(), open, context), open, doubts, context));
    }
    return questions.stream().filter(holding::contains).toList();
  }

  @Override
  public Map<Node, List<Node>> superClasses(List<Node> classes, Context context) {
    return horn.isComplete()
        ? horn.superClasses(classes, context)
        : reasoner.superClasses(axioms(), classes, doubts, context);
  }

  @Override
  public Optional<Cone> envelope(Node question, Context context) {
    return horn.decides(List.of(question)) ? horn.envelope(question, context) : Optional.empty();
  }

  @Override
  public @Nullable List<List<List<Node>>> together(List<Node> questions, Context context) {
    return horn.decides(questions) ? horn.together(questions, context) : null;
  }

  @Override
  public void search(Node question, Goal goal, Context context, Consumer<List<Node>> each) {
    Set<Set<Node>> reported = new HashSet<>();
    Consumer<List<Node>> once =
        set -> {
          if (reported.add(Set.copyOf(set))) {
            each.accept(set);
          }
        };
    boolean listing = goal.equals(Goal.ALL_JUSTIFICATIONS);
    seed(question, context, listing ? once : seed -> {});
    HornEngine module = module(question, context);
    if (question.isElQuestion() && module.isComplete()) {
      module.search(question, goal, context, once);
      return;
    }
    ModuleOracle oracle = oracle(question);
    goal.search(
        Constraints.ofPredicate(
            likelyFirst(module.axioms(), question), set -> !oracle.follows(set, () -> {}, context)),
        context,
        goal.repairs() ? once : set -> once.accept(noted(question, set)));
  }

  /**
   * Sets that hold a known one count as entailing, which keeps the search out of them at no cost.
   */
  @Override
  public boolean searchBeyond(
      Node question, KnownSets known, Effort left, Context context, Predicate<List<Node>> accept) {
    return left.suffices(
        () -> {
          seed(question, context, set -> left.endIf(accept.test(set)));
          HornEngine module = module(question, context);
          if (question.isElQuestion() && module.isComplete()) {
            module.searchBeyond(question, known, left, context, accept);
            return;
          }
          ModuleOracle oracle = oracle(question);
          List<Node> ordered = likelyFirst(module.axioms(), question);
          // The first set is found at any cost, so that a fault is always traced to a root.
          boolean[] traced = {false};
          Runnable onWork =
              () -> {
                if (traced[0]) {
                  left.spend(EFFORT_OF_A_CALL);
                }
              };
          Predicate<List<Node>> fails =
              set -> {
                left.spend(traced[0] ? 1 : 0);
                return known.within(set) == null && !oracle.follows(set, onWork, context);
              };
          Goal.ALL_JUSTIFICATIONS.search(
              Constraints.ofPredicate(ordered, fails),
              context,
              set -> {
                traced[0] = true;
                left.endIf(accept.test(known.within(set) == null ? noted(question, set) : set));
              });
        });
  }

  /**
   * Passes on some of the justifications that the EL engine finds, made minimal for the reasoner.
   */
  private void seed(Node question, Context context, Consumer<List<Node>> each) {
    if (question.isElQuestion()) {
      AtomicInteger count = new AtomicInteger();
      horn.searchBeyond(
          question,
          new KnownSets(),
          new Effort(Threshold.OWL_SEEDS.get()),
          context,
          seed -> {
            each.accept(noted(question, minimal(seed, question, context)));
            return count.incrementAndGet() == Threshold.OWL_SEEDS.get();
          });
    }
  }

  private List<Node> minimal(List<Node> seed, Node question, Context context) {
    if (horn.over(seed, List.of(question)).isComplete()) {
      return seed;
    }
    return MinimalAxioms.byDeletion(seed, set -> oracle(question).follows(set, () -> {}, context));
  }

  private List<Node> noted(Node question, List<Node> justification) {
    oracle(question).addJustification(justification);
    blamed.addAll(justification);
    return justification;
  }

  private ModuleOracle oracle(Node question) {
    return oracles.computeIfAbsent(
        question, unused -> new ModuleOracle(question, reasoner, horn, doubts));
  }

  private HornEngine module(Node question, Context context) {
    return horn.over(reasoner.module(axioms(), List.of(question), context), List.of(question));
  }

  /**
   * Shrinking keeps early axioms, and needs few calls if those that it keeps stand close together.
   */
  private List<Node> likelyFirst(List<Node> module, Node question) {
    Set<Node> ordered = new LinkedHashSet<>();
    Set<Node> mentioned = Argument.names(question);
    for (int before = -1; ordered.size() > before; ) {
      before = ordered.size();
      List<Node> next =
          module.stream()
              .filter(
                  axiom ->
                      !ordered.contains(axiom)
                          && !Collections.disjoint(
                              mentioned, Argument.names(Argument.subject(axiom))))
              .toList();
      ordered.addAll(next);
      next.forEach(axiom -> axiom.forEachName(mentioned::add));
    }
    ordered.addAll(module);
    Map<Boolean, List<Node>> split =
        ordered.stream().collect(Collectors.partitioningBy(blamed::contains));
    return Stream.of(true, false)
        .flatMap(first -> requireNonNull(split.get(first)).stream())
        .toList();
  }
}
