package dev.wherefore.owl;

import dev.wherefore.logic.Formula;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Which entailments to ask a {@link Justifier} about, and what to find for each. Immutable: each
 * method returns a copy.
 */
public final class Query {
  /**
   * What to find for each entailment. A listing stops at {@link
   * dev.wherefore.logic.Options#maxResults} of each.
   */
  public enum Goal {
    /** No sets, for a query that wants only the faults or a fix. */
    NONE,
    /** One justification, which with a reasoner is much quicker than a smallest. */
    ANY_JUSTIFICATION,
    /** One with the fewest axioms. */
    SMALLEST_JUSTIFICATION,
    /** Every minimal set of axioms that entails it. */
    ALL_JUSTIFICATIONS,
    /** One repair with the fewest axioms. It is empty for what is not entailed. */
    SMALLEST_REPAIR,
    /** Every minimal set of axioms without which it does not follow. */
    ALL_REPAIRS
  }

  enum Topic {
    GIVEN,
    INCONSISTENCY,
    CLASSES,
    CLASSES_AND_PROPERTIES,
    SUBSUMPTIONS,
    WHY_NOT
  }

  final Topic topic;
  final List<Axiom> given;
  Goal goal = Goal.SMALLEST_JUSTIFICATION;
  boolean rootCauses;
  boolean impact;
  boolean countsOnly;
  boolean equivalences;
  boolean allAdditions;
  @Nullable Justifier older;
  @Nullable Map<Axiom, BigDecimal> candidates;
  UnaryOperator<List<Fault>> selection = UnaryOperator.identity();
  @Nullable Map<Axiom, BigDecimal> costs;
  @Nullable Duration timeLimitEach;
  Duration allowance = Duration.ofSeconds(10);

  private Query(Topic topic, List<Axiom> given) {
    this.topic = topic;
    this.given = given;
  }

  /** Asks about axioms that may or may not follow. */
  public static Query of(List<Axiom> entailments) {
    return new Query(Topic.GIVEN, List.copyOf(entailments));
  }

  /** Asks why the ontology has no model. */
  public static Query inconsistency() {
    return new Query(Topic.INCONSISTENCY, List.of());
  }

  /** Asks about each unsatisfiable class. */
  public static Query unsatisfiableClasses() {
    return new Query(Topic.CLASSES, List.of());
  }

  /** Asks about each unsatisfiable class and object property. */
  public static Query unsatisfiableClassesAndProperties() {
    return new Query(Topic.CLASSES_AND_PROPERTIES, List.of());
  }

  /** Asks about each subsumption between named classes that are not equivalent, but under Thing. */
  public static Query subsumptions() {
    return new Query(Topic.SUBSUMPTIONS, List.of());
  }

  /**
   * Asks about each pair of satisfiable named classes that are equivalent, though no one axiom
   * states it. Thing counts as a class.
   */
  public static Query equivalentClasses() {
    return of(List.of()).withEquivalentClasses(true);
  }

  /**
   * Asks what is missing for an axiom to follow. The listener hears the {@link Part}s of the
   * superclass's definitions, and then up to three additions: sets of missing links with which the
   * axiom follows and no further class is unsatisfiable. If it follows already, the one addition is
   * empty. Of the methods below, only {@link #withCandidates}, {@link #withAllAdditions} and {@link
   * #withAllowance} apply.
   */
  public static Query whyNot(Axiom missing) {
    return new Query(Topic.WHY_NOT, List.of(missing));
  }

  /**
   * Makes {@link #whyNot} find one cheapest addition among these axioms, and no parts.
   *
   * @param costs what adding each costs. They may belong to any ontology
   */
  public Query withCandidates(Map<Axiom, BigDecimal> costs) {
    Query copy = copy();
    copy.candidates = checked(costs);
    return copy;
  }

  /** Makes {@link #whyNot} list every minimal addition. */
  public Query withAllAdditions(boolean wanted) {
    Query copy = copy();
    copy.allAdditions = wanted;
    return copy;
  }

  /** Also asks about what {@link #equivalentClasses} does, after all else. */
  public Query withEquivalentClasses(boolean wanted) {
    Query copy = copy();
    copy.equivalences = wanted;
    return copy;
  }

  /**
   * Leaves out the entailments that an older version has too. The first justification of each is
   * one with the fewest {@link AxiomSet#newAxioms}, and a fix takes only those.
   */
  public Query since(Justifier older) {
    Query copy = copy();
    copy.older = older;
    return copy;
  }

  /** Sets what to find; by default a smallest justification. */
  public Query finding(Goal goal) {
    Query copy = copy();
    copy.goal = goal;
    return copy;
  }

  /** Finds the {@link Fault#origin} of what is unsatisfiable, and answers root causes first. */
  public Query withRootCauses(boolean wanted) {
    Query copy = copy();
    copy.rootCauses = wanted;
    return copy;
  }

  /** Ranks the axioms of the justifications in {@link Findings#impact}. */
  public Query withImpact(boolean wanted) {
    Query copy = copy();
    copy.impact = wanted;
    return copy;
  }

  /**
   * Lets a search for all sets count them without passing them to the listener, where that is
   * quicker. It has no effect with a limit on results, with verification or with {@link
   * #withImpact}.
   */
  public Query withCountsOnly(boolean wanted) {
    Query copy = copy();
    copy.countsOnly = wanted;
    return copy;
  }

  /** Goes on with only some of what is unsatisfiable. */
  public Query selecting(UnaryOperator<List<Fault>> selection) {
    Query copy = copy();
    copy.selection = selection;
    return copy;
  }

  /**
   * Also finds a cheapest set of axioms without which none of the entailments follows.
   *
   * @param costs what removing each axiom costs. One without a cost is protected
   */
  public Query withFix(Map<Axiom, BigDecimal> costs) {
    Query copy = copy();
    copy.costs = checked(costs);
    return copy;
  }

  /** A cost is held to the same limits as any weight. */
  private static Map<Axiom, BigDecimal> checked(Map<Axiom, BigDecimal> costs) {
    new HashSet<>(costs.values()).forEach(Formula.builder()::soft);
    return new LinkedHashMap<>(costs);
  }

  /** Gives up each search for one entailment after this long, and goes on with the next. */
  public Query withTimeLimitEach(Duration limit) {
    Query copy = copy();
    copy.timeLimitEach = limit;
    return copy;
  }

  /**
   * Sets the time, by default ten seconds in all, for the work that could go on for ever: asking
   * HermiT, and ruling out further sets where unions or counting take part. What it does not
   * suffice for is {@link Incompleteness.Kind#UNDECIDED}.
   */
  public Query withAllowance(Duration allowance) {
    Query copy = copy();
    copy.allowance = allowance;
    return copy;
  }

  boolean findsRepairs() {
    return goal == Goal.SMALLEST_REPAIR || goal == Goal.ALL_REPAIRS;
  }

  private Query copy() {
    Query copy = new Query(topic, given);
    copy.goal = goal;
    copy.rootCauses = rootCauses;
    copy.impact = impact;
    copy.countsOnly = countsOnly;
    copy.equivalences = equivalences;
    copy.allAdditions = allAdditions;
    copy.older = older;
    copy.candidates = candidates;
    copy.allowance = allowance;
    copy.selection = selection;
    copy.costs = costs;
    copy.timeLimitEach = timeLimitEach;
    return copy;
  }
}
