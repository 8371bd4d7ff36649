package dev.wherefore.owl.internal.dl;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Family;
import dev.wherefore.owl.internal.answer.Effort;
import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.answer.Goal;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.answer.KnownSets;
import dev.wherefore.owl.internal.el.Cone;
import dev.wherefore.owl.internal.read.Originals;
import dev.wherefore.owl.internal.sriq.Approximation;
import dev.wherefore.owl.internal.sriq.Approximation.Verdict;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reasons over OWL 2 DL by the cheapest means that decide each question: the EL engine, then the
 * bounds of {@link Approximation}, and last HermiT. It is complete for every question that it does
 * not give up on.
 */
public final class AutoEngine implements Engine {
  final HornEngine horn;
  final LastResort lastResort;
  private final Terms terms;
  private final Supplier<Approximation> maker;
  private @Nullable Approximation bounds;

  /** The bounds must be for the same axioms and questions as the EL engine. */
  public AutoEngine(
      HornEngine horn,
      Supplier<Approximation> bounds,
      Originals originals,
      Terms terms,
      Duration allowance) {
    this(horn, bounds, new LastResort(originals, terms, allowance), terms);
  }

  private AutoEngine(
      HornEngine horn, Supplier<Approximation> maker, LastResort lastResort, Terms terms) {
    this.horn = horn;
    this.maker = maker;
    this.lastResort = lastResort;
    this.terms = terms;
  }

  synchronized Approximation bounds() {
    if (bounds == null) {
      bounds = maker.get();
    }
    return bounds;
  }

  @Override
  public List<Node> axioms() {
    return horn.axioms();
  }

  @Override
  public List<Node> leftOut() {
    return List.of();
  }

  @Override
  public List<Node> partlyUsed() {
    return List.of();
  }

  @Override
  public List<Node> inTheWay() {
    return lastResort.doubts.inTheWay();
  }

  @Override
  public boolean gaveUpOn(Node question) {
    return lastResort.doubts.has(question);
  }

  @Override
  public AutoEngine over(List<Node> subset, List<Node> questions) {
    return new AutoEngine(
        horn.over(subset, questions),
        () -> new Approximation(terms, subset, List.of(), questions),
        lastResort,
        terms);
  }

  @Override
  public List<Node> holding(List<Node> questions, Context context) {
    Set<Node> holding = new HashSet<>();
    List<Node> open = bound(questions, holding, context);
    // One reasoner for all is far quicker than one for each, if it can take them.
    Optional<List<Node>> atOnce =
        open.size() < Threshold.OWL_MANY_QUESTIONS.get()
            ? Optional.empty()
            : lastResort.forAnswers.within(context, own -> lastResort.holding(open, axioms(), own));
    atOnce.ifPresent(holding::addAll);
    for (Node question : atOnce.isPresent() ? List.<Node>of() : open) {
      Optional<Boolean> follows =
          lastResort.forAnswers.within(context, own -> askHermit(question, own));
      if (follows.isEmpty()) {
        giveUp(question);
      } else if (follows.get()) {
        holding.add(question);
      }
    }
    return questions.stream().filter(holding::contains).toList();
  }

  /** Adds the questions that follow by the bounds, and returns those that they leave open. */
  List<Node> bound(List<Node> questions, Set<Node> holding, Context context) {
    // Most classes are satisfiable, which only the bounds can show: so they go first for those.
    boolean boundsFirst =
        questions.size() >= Threshold.OWL_MANY_QUESTIONS.get()
            && !horn.decides(questions)
            && questions.stream()
                .allMatch(one -> one.op == Op.SUB_CLASS && one.args[1].equals(terms.nothing));
    holding.addAll(horn.holding(boundsFirst ? List.of() : questions, context));
    List<Node> rest = questions.stream().filter(question -> !holding.contains(question)).toList();
    if (rest.isEmpty() || horn.decides(rest)) {
      return List.of();
    }
    List<Verdict> verdicts = bounds().decide(rest, context);
    List<Node> open = new ArrayList<>();
    for (int i = 0; i < rest.size(); i++) {
      if (verdicts.get(i) != Verdict.FAILS) {
        (verdicts.get(i) == Verdict.FOLLOWS ? holding : open).add(rest.get(i));
      }
    }
    if (boundsFirst) {
      holding.addAll(horn.holding(open, context));
      open.removeIf(holding::contains);
    }
    context.statistics().counter("questions between the bounds").addAndGet(open.size());
    return open;
  }

  boolean askHermit(Node question, Context context) {
    return lastResort.follows(question, axioms(), bounds().axiomsBehind(question), context);
  }

  void giveUp(Node question) {
    List<Node> behind = bounds().axiomsBehind(question);
    lastResort.giveUp(
        question, () -> behind.isEmpty() ? Locality.module(axioms(), List.of(question)) : behind);
  }

  @Override
  public Map<Node, List<Node>> superClasses(List<Node> classes, Context context) {
    return above(classes, /* onlyMutual= */ false, context);
  }

  @Override
  public Map<Node, List<Node>> equivalentOrAbove(List<Node> classes, Context context) {
    return above(classes, /* onlyMutual= */ true, context);
  }

  private Map<Node, List<Node>> above(List<Node> classes, boolean onlyMutual, Context context) {
    Map<Node, List<Node>> sure = horn.superClasses(classes, context);
    if (horn.isComplete()) {
      return sure;
    }
    Map<Node, List<Node>> possible = bounds().possibleSuperClasses(classes, context);
    List<Node> questions = new ArrayList<>();
    synchronized (terms) {
      for (Node name : classes) {
        Set<Node> known = new HashSet<>(requireNonNull(sure.get(name)));
        for (Node sup : possible.getOrDefault(name, List.of(terms.nothing))) {
          if (!known.contains(sup)
              && !sup.equals(name)
              && !sup.equals(terms.thing)
              && !(onlyMutual && !possible.getOrDefault(sup, List.of(name)).contains(name))) {
            questions.add(terms.of(Op.SUB_CLASS, name, sup));
          }
        }
      }
    }
    Set<Node> holding = new HashSet<>(holding(questions, context));
    for (Node question : questions) {
      Node name = question.args[0];
      if (question.args[1].equals(terms.nothing)) {
        sure.put(
            name,
            holding.contains(question)
                ? List.of(terms.nothing)
                : withoutModel(question, requireNonNull(sure.get(name)), context));
      } else if (holding.contains(question)) {
        requireNonNull(sure.get(name)).add(question.args[1]);
      }
    }
    return sure;
  }

  /** The bounds found no model of a class, so they say nothing on what it is not. */
  private List<Node> withoutModel(Node emptiness, List<Node> sure, Context context) {
    Optional<List<Node>> found =
        lastResort.forAnswers.within(
            context, own -> lastResort.superClasses(emptiness.args[0], emptiness, axioms(), own));
    if (found.isEmpty()) {
      giveUp(emptiness);
    }
    return found.orElse(sure);
  }

  @Override
  public Optional<Cone> envelope(Node question, Context context) {
    return horn.decides(List.of(question))
        ? horn.envelope(question, context)
        : bounds().envelope(question, context).map(Approximation.Envelope::cone);
  }

  @Override
  public @Nullable List<List<List<Node>>> together(List<Node> questions, Context context) {
    return horn.decides(questions) ? horn.together(questions, context) : null;
  }

  @Override
  public void search(Node question, Goal goal, Context context, Consumer<List<Node>> each) {
    if (horn.decides(List.of(question))) {
      horn.search(question, goal, context, each);
    } else {
      new Pinpointing(this, question, context, each).find(goal);
    }
  }

  @Override
  public @Nullable Family<?> count(Node question, boolean repairs, Context context) {
    return horn.decides(List.of(question)) ? horn.count(question, repairs, context) : null;
  }

  @Override
  public boolean searchBeyond(
      Node question, KnownSets known, Effort left, Context context, Predicate<List<Node>> accept) {
    if (horn.decides(List.of(question))) {
      return horn.searchBeyond(question, known, left, context, accept);
    }
    Consumer<List<Node>> each =
        set -> {
          left.endIf(accept.test(set));
          left.spend(1);
        };
    boolean[] whole = {true};
    return left.suffices(
            () -> whole[0] = new Pinpointing(this, question, context, each).findBeyond(known, left))
        && whole[0];
  }
}
