package dev.wherefore.cli;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.answer.Answerer;
import dev.wherefore.owl.internal.answer.Bulk;
import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.answer.Entailments;
import dev.wherefore.owl.internal.answer.Fix;
import dev.wherefore.owl.internal.answer.Goal;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.answer.Impact;
import dev.wherefore.owl.internal.answer.Roots;
import dev.wherefore.owl.internal.answer.Tally;
import dev.wherefore.owl.internal.el.Cone;
import dev.wherefore.owl.internal.syntax.Manchester;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.ReadingOrder;
import dev.wherefore.owl.internal.syntax.Terms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The stages of a question to an ontology. Once one is stopped, the later ones do nothing. */
final class JustifyRun implements Bulk.Listener {
  private final Ontology ontology;
  private final HornEngine horn;
  private final Engine engine;
  private final AxiomReport report;
  private final ProgressLine progress;
  private final Context context;
  private final Doubts doubts;
  private List<Node> questions;
  private Status status = Status.COMPLETE;

  /** Whether the questions are known to follow. */
  private boolean areFaults;

  private boolean inconsistent;
  private @Nullable Roots roots;
  private @Nullable Goal goal;
  private boolean countOnly;
  private @Nullable Impact impact;
  private @Nullable Outcome<List<Node>> fix;
  private Tally tally = new Tally();
  private long sets;
  private long entailed;
  private long notEntailed;

  /** Takes no questions if all subsumptions will be asked. */
  JustifyRun(
      Ontology ontology,
      List<Node> questions,
      ReasoningFlags reasoning,
      AxiomReport report,
      ProgressLine progress,
      Context context) {
    this.ontology = ontology;
    this.questions = questions;
    this.report = report;
    this.progress = progress;
    this.context = context;
    Terms terms = ontology.terms;
    boolean single = questions.size() == 1;
    horn =
        new HornEngine(
            terms,
            List.copyOf(ontology.axioms.keySet()),
            single ? List.of() : terms.classes(),
            questions.stream()
                .filter(one -> !one.isForeign && (single || one.args[0].op != Op.NAME))
                .toList());
    engine = reasoning.engine(horn, terms);
    doubts = new Doubts(ontology, engine, reasoning.isHermit(), progress);
  }

  /** Has the justifications ranked by their axioms. */
  void countImpact() {
    impact = new Impact();
  }

  List<Node> axiomsInvolved() {
    return impact == null ? List.of() : impact.ranked().stream().map(entry -> entry.axiom).toList();
  }

  boolean hasDoubts() {
    return doubts.on(Status.COMPLETE) != Status.COMPLETE;
  }

  private void stage(Consumer<Context> work) {
    if (!isStopped()) {
      Status ending = context.run(work);
      status = ending == Status.COMPLETE ? status : ending;
    }
  }

  private boolean isStopped() {
    return status != Status.COMPLETE && status != Status.RESULT_LIMIT;
  }

  void checkConsistency() {
    stage(
        own ->
            inconsistent =
                !engine.holding(List.of(Entailments.inconsistency(ontology.terms)), own).isEmpty());
    if (inconsistent) {
      progress.warn("the ontology is inconsistent, so it entails everything; see --inconsistent");
    }
  }

  void askAllSubsumptions() {
    checkConsistency();
    stage(own -> questions = Entailments.strictSubsumptions(engine, ontology.terms, own));
  }

  /** Keeps the claims of emptiness that follow, and may put the root causes first. */
  void keepFaults(boolean findRoots) {
    checkConsistency();
    stage(
        own -> {
          questions = engine.holding(questions, own);
          if (inconsistent && questions.isEmpty()) {
            questions = List.of(Entailments.inconsistency(ontology.terms));
          }
          areFaults = true;
          if (findRoots && !inconsistent) {
            roots = Roots.of(engine, questions, own);
            questions = roots.rootsFirst();
            report.roots(roots, ontology);
          }
        });
  }

  /** Keeps some of the faults. */
  void select(BiFunction<List<Node>, @Nullable Roots, List<Node>> choice) {
    stage(unused -> questions = choice.apply(questions, roots));
  }

  List<Node> faults() {
    return areFaults ? questions : List.of();
  }

  Optional<Cone> findCone() {
    List<Cone> cones = new ArrayList<>();
    stage(own -> cones.add(horn.prover.cone(questions, own.budget())));
    return cones.stream().findFirst();
  }

  void explain(Goal wanted, boolean onlyCount) {
    goal = wanted;
    countOnly = onlyCount;
    if (!isStopped()) {
      status = Bulk.answer(new Answerer(engine, wanted), questions, context, this);
    }
    if (impact != null && !wanted.repairs()) {
      report.impact(impact.ranked(), ontology);
    }
  }

  /**
   * Finds any one justification of each entailment. Unlike the EL engine, a reasoner pays dearly
   * for a smallest.
   */
  void explainOnce() {
    explain(new Goal(false, engine.equals(horn)), false);
    status = status == Status.RESULT_LIMIT ? Status.COMPLETE : status;
  }

  /** Returns a fix, which a stopped search has not proved cheapest. */
  Optional<List<Node>> fix(Map<Node, BigDecimal> costs) {
    stage(
        own -> {
          questions = areFaults ? questions : engine.holding(questions, own);
          areFaults = true;
        });
    if (isStopped()) {
      return Optional.empty();
    }
    Outcome<List<Node>> outcome =
        Fix.cheapest(engine, questions, costs, fault -> Manchester.of(fault, ontology), context);
    // The command may be showing the best fix so far, having given up on this thread.
    synchronized (report) {
      return showFix(outcome, costs);
    }
  }

  Optional<List<Node>> showFix(Outcome<List<Node>> outcome, Map<Node, BigDecimal> costs) {
    fix = outcome;
    status = outcome.status() == Status.COMPLETE ? status : outcome.status();
    outcome.best().ifPresent(axioms -> report.fix(axioms, cost(axioms, costs), ontology));
    return outcome.best();
  }

  private static BigDecimal cost(List<Node> axioms, Map<Node, BigDecimal> costs) {
    return axioms.stream()
        .map(axiom -> requireNonNull(costs.get(axiom)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private boolean findsRepairs() {
    return goal != null && goal.repairs();
  }

  private String kind() {
    return findsRepairs() ? "repair" : "justification";
  }

  @Override
  public void set(Node question, List<Node> axioms) {
    tally.add(axioms.size());
    sets++;
    progress.found();
    List<Node> ordered = countOnly ? axioms : ReadingOrder.of(axioms, question);
    if (impact != null) {
      impact.add(question, ordered);
    }
    if (!countOnly) {
      report.axioms(kind(), question, ordered, ontology);
    }
  }

  @Override
  public void end(Node question, Status ending) {
    boolean holds = tally.count() > 0;
    if (findsRepairs()) {
      // What is not entailed has the empty repair, and a tautology has none.
      holds = holds ? tally.smallest() > 0 : ending == Status.COMPLETE;
    }
    entailed += holds ? 1 : 0;
    notEntailed += !holds && ending == Status.COMPLETE ? 1 : 0;
    if (countOnly) {
      report.count(kind(), question, tally, doubts.on(ending), ontology);
    }
    tally = new Tally();
  }

  boolean foundAny() {
    return entailed > 0 || !faults().isEmpty();
  }

  /** Takes the words for when no entailment holds. */
  Summary summary(String nothing) {
    List<String> parts = new ArrayList<>();
    if (status == Status.COMPLETE && !foundAny()) {
      parts.add(nothing);
    } else {
      if (goal != null) {
        String found =
            Summary.counted(sets, kind()) + " of " + Summary.counted(entailed, "entailment");
        parts.add(
            (status == Status.COMPLETE ? "Found " : Summary.stopped(status) + " after ") + found);
      } else if (status != Status.COMPLETE) {
        parts.add(Summary.stopped(status));
      } else {
        parts.add("Found " + Summary.counted(faults().size(), "fault"));
      }
      if (entailed > 0 && notEntailed > 0) {
        parts.add("not entailed: " + notEntailed);
      }
      if (roots != null) {
        parts.add("root causes: " + questions.stream().filter(roots::isRoot).count());
      }
      if (fix != null) {
        parts.add(onFix(fix));
      }
    }
    boolean onlyFix = goal == null && fix != null;
    return new Summary(
        doubts.on(status),
        onlyFix ? requireNonNull(fix).count() : sets,
        fix != null && fix.reason().isEmpty() ? fix.lowerBound() : null,
        doubts.qualify(String.join("; ", parts)),
        context.statistics().snapshot());
  }

  private static String onFix(Outcome<List<Node>> fix) {
    if (fix.reason().isPresent()) {
      return "there is no fix: " + fix.reason().get();
    }
    return (fix.status() == Status.COMPLETE
            ? ""
            : fix.count() == 0
                ? "no fix was found so far, and "
                : "the fix is not proved cheapest, but ")
        + "no fix costs less than "
        + fix.lowerBound().toPlainString();
  }
}
