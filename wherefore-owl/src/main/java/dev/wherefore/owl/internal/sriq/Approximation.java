package dev.wherefore.owl.internal.sriq;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.owl.internal.el.Cone;
import dev.wherefore.owl.internal.el.Rules;
import dev.wherefore.owl.internal.sriq.Clausifier.Test;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides questions to some axioms from below and from above, with ever more effort for those that
 * are left between. Several threads may ask at once.
 */
public final class Approximation {
  /** What is known of a question. */
  public enum Verdict {
    FOLLOWS,
    FAILS,
    OPEN
  }

  /**
   * The inferences of the upper bound for one question. Every justification holds a set of axioms
   * that derives its goal.
   *
   * @param isExact whether each such set entails the question, too
   */
  public record Envelope(Cone cone, boolean isExact) {}

  private static final Test INCONSISTENT = new Test(Rules.TOP, Rules.BOTTOM);

  private final NormalForm form;
  private final Countermodels countermodels;
  private final Map<Test, Verdict> verdicts = new HashMap<>();

  /** By the start of a class: the classes that it has in a model. */
  private final Map<Integer, List<Node>> possible = new HashMap<>();

  private @Nullable Saturation lower;
  private @Nullable Saturation recorded;
  private boolean recordsTooMuch;

  /** Prepares for some questions, and for subsumptions between some classes. */
  public Approximation(
      Terms terms, List<Node> axioms, Collection<Node> names, List<Node> questions) {
    form = new NormalForm(terms, axioms, names, questions);
    countermodels = new Countermodels(form);
  }

  public synchronized List<Verdict> decide(List<Node> questions, Context context) {
    Set<Test> open = new LinkedHashSet<>();
    for (Node question : questions) {
      open.addAll(Objects.requireNonNullElse(form.tests(question), List.of()));
    }
    decide(open, context, (test, root) -> {});
    return questions.stream().map(this::verdict).toList();
  }

  private Verdict verdict(Node question) {
    List<Test> tests = form.tests(question);
    Verdict all = tests == null ? Verdict.OPEN : Verdict.FOLLOWS;
    for (Test test : tests == null ? List.<Test>of() : tests) {
      Verdict one = requireNonNull(verdicts.get(test));
      if (one == Verdict.FAILS) {
        return one;
      }
      all = one == Verdict.OPEN ? one : all;
    }
    return all;
  }

  private void decide(Set<Test> open, Context context, BiConsumer<Test, Element> models) {
    if (open.size() > 1 && !verdicts.containsKey(INCONSISTENT)) {
      // The choices that the individuals need are best found once, and alone.
      decide(new HashSet<>(Set.of(INCONSISTENT)), context, (test, root) -> {});
    }
    Budget budget = context.budget();
    if (verdicts.getOrDefault(INCONSISTENT, Verdict.FAILS) != Verdict.FAILS) {
      attempt(open, context, () -> fromBelow(lower(), open, budget));
      open.forEach(test -> verdicts.putIfAbsent(test, verdicts.get(INCONSISTENT)));
      return;
    }
    BiConsumer<Test, Element> refuted =
        (test, root) -> {
          verdicts.put(test, Verdict.FAILS);
          models.accept(test, root);
        };

    attempt(open, context, () -> fromAbove(open, budget, refuted));
    attempt(open, context, () -> fromBelow(lower(), open, budget));
    attempt(
        open,
        context,
        () -> countermodels.refute(open, Threshold.SRIQ_FIRST_ROUNDS.get(), budget, refuted));
    attempt(open, context, () -> fromBelow(byCases(1), open, budget));
    attempt(
        open,
        context,
        () -> countermodels.refute(open, Threshold.SRIQ_LATER_ROUNDS.get(), budget, refuted));
    if (form.axioms.size() <= Threshold.SRIQ_NESTED_AXIOMS.get()) {
      attempt(open, context, () -> fromBelow(byCases(3), open, budget));
    }
    open.forEach(test -> verdicts.putIfAbsent(test, Verdict.OPEN));
  }

  private void attempt(Set<Test> open, Context context, Runnable stage) {
    open.removeIf(verdicts::containsKey);
    try {
      if (!open.isEmpty()) {
        stage.run();
      }
    } catch (Trace.TooMuch tooMuch) {
      lower = null;
      context.statistics().count("saturations given up");
    }
  }

  private void fromAbove(Set<Test> tests, Budget budget, BiConsumer<Test, Element> refuted) {
    Saturation upper = upper(Trace.Keep.NOTHING);
    for (Test test : tests) {
      Element root = upper.root(test.start());
      upper.run(budget);
      if (upper.failure() == Trace.ABSENT && upper.passed(test) == Trace.ABSENT) {
        refuted.accept(test, root);
      } else if (!upper.hasGuessed()) {
        verdicts.put(test, Verdict.FOLLOWS);
      }
    }
  }

  private void fromBelow(Saturation below, Set<Test> tests, Budget budget) {
    boolean failed = saturated(below, tests, budget).failure() != Trace.ABSENT;
    for (Test test : tests) {
      if (failed || below.passed(test) != Trace.ABSENT) {
        verdicts.put(test, Verdict.FOLLOWS);
      }
    }
  }

  private static Saturation saturated(
      Saturation saturation, Collection<Test> tests, Budget budget) {
    for (Test test : tests) {
      saturation.root(test.start());
      saturation.run(budget);
    }
    saturation.run(budget);
    return saturation;
  }

  private Saturation upper(Trace.Keep keep) {
    return new Saturation(form, true, keep, countermodels::picks);
  }

  private Saturation lower() {
    if (lower == null) {
      lower = byCases(0);
    }
    return lower;
  }

  private Saturation byCases(int depth) {
    return new Saturation(form, false, Trace.Keep.NOTHING, own -> new Cases(own, depth));
  }

  /**
   * Returns, for each class that has a model, the classes that it has there: its superclasses are
   * among them.
   */
  public synchronized Map<Node, List<Node>> possibleSuperClasses(
      List<Node> classes, Context context) {
    Set<Test> open = new LinkedHashSet<>();
    for (Node name : classes) {
      Test empty = new Test(start(name), Rules.BOTTOM);
      if (!possible.containsKey(empty.start())) {
        verdicts.remove(empty, Verdict.FAILS);
        open.add(empty);
      }
    }
    decide(open, context, (test, root) -> possible.put(test.start(), classesOf(root)));
    Map<Node, List<Node>> found = new HashMap<>();
    classes.forEach(
        name ->
            Optional.ofNullable(possible.get(start(name)))
                .ifPresent(list -> found.put(name, list)));
    return found;
  }

  private int start(Node name) {
    return requireNonNull(form.classes.get(name)).start();
  }

  private List<Node> classesOf(Element root) {
    List<Node> classes = new ArrayList<>();
    for (int i = 0; i < root.concepts.size(); i += 2) {
      Node name = form.classOf.get(root.concepts.get(i));
      if (name != null) {
        classes.add(name);
      }
    }
    return classes;
  }

  /** Returns the axioms that kept every attempt from refuting a question. */
  public synchronized List<Node> axiomsBehind(Node question) {
    return Stream.concat(
            Objects.requireNonNullElse(form.tests(question), List.<Test>of()).stream(),
            Stream.of(INCONSISTENT).filter(test -> verdicts.get(test) == Verdict.OPEN))
        .flatMap(test -> countermodels.axiomsBehind(test).stream())
        .distinct()
        .toList();
  }

  /** Returns nothing if the question is of no kind that it knows, or takes too much work. */
  public synchronized Optional<Envelope> envelope(Node question, Context context) {
    List<Test> tests = form.tests(question);
    if (tests == null || recordsTooMuch) {
      return Optional.empty();
    }
    boolean isFresh = recorded == null;
    try {
      Saturation upper = recorded != null ? recorded : upper(Trace.Keep.ALL);
      recorded = upper;
      return Optional.of(
          new EnvelopeBuilder(saturated(upper, tests, context.budget()), form.axioms).build(tests));
    } catch (Trace.TooMuch tooMuch) {
      recorded = null;
      context.statistics().count("saturations given up");
      recordsTooMuch = isFresh;
      return envelope(question, context);
    }
  }
}
