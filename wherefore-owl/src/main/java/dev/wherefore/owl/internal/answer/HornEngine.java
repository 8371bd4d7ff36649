package dev.wherefore.owl.internal.answer;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.internal.horn.MinimalSupports;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Options;
import dev.wherefore.owl.internal.el.Cone;
import dev.wherefore.owl.internal.el.Prover;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reasons over OWL EL, and searches the Horn inferences behind each entailment. */
public final class HornEngine implements Engine {
  public final Prover prover;
  private final Terms terms;
  private final List<Node> axioms;
  private final boolean isComplete;

  /** Prepares for subsumptions between some named classes, and for some further questions. */
  public HornEngine(Terms terms, List<Node> axioms, Collection<Node> names, List<Node> questions) {
    this.terms = terms;
    this.axioms = axioms;
    synchronized (terms) {
      prover = new Prover(terms, axioms, names, questions);
    }
    isComplete = Engine.super.isComplete();
  }

  @Override
  public boolean isComplete() {
    return isComplete;
  }

  /** Tells whether it finds all that there is to find for these questions. */
  public boolean decides(List<Node> questions) {
    return isComplete && questions.stream().allMatch(Node::isElQuestion);
  }

  @Override
  public List<Node> axioms() {
    return axioms;
  }

  @Override
  public List<Node> leftOut() {
    return prover.leftOut();
  }

  @Override
  public List<Node> partlyUsed() {
    return prover.partlyUsed();
  }

  @Override
  public HornEngine over(List<Node> subset, List<Node> questions) {
    return new HornEngine(
        terms, subset, List.of(), questions.stream().filter(Node::isElQuestion).toList());
  }

  @Override
  public List<Node> holding(List<Node> questions, Context context) {
    return questions.stream()
        .filter(question -> question.isElQuestion() && prover.entails(question, context.budget()))
        .toList();
  }

  @Override
  public Map<Node, List<Node>> superClasses(List<Node> classes, Context context) {
    Map<Node, List<Node>> above = new HashMap<>();
    classes.forEach(name -> above.put(name, prover.superClasses(name, context.budget())));
    return above;
  }

  @Override
  public Optional<Cone> envelope(Node question, Context context) {
    return question.isElQuestion()
        ? Optional.of(prover.cone(List.of(question), context.budget()))
        : Optional.empty();
  }

  @Override
  public @Nullable List<List<List<Node>>> together(List<Node> questions, Context context) {
    Cone cone = prover.cone(questions, context.budget());
    context.statistics().counter("inferences in cones").addAndGet(cone.inferences.size());
    long steps = (long) Threshold.EL_SHARED_STEPS.get() * questions.size();
    List<List<int[]>> supports =
        cone.inferences.size() > steps
            ? null
            : MinimalSupports.ofEach(cone.inferences, cone.goals, steps, context);
    if (supports == null) {
      return null;
    }
    List<List<List<Node>>> answers = new ArrayList<>(supports.size());
    for (List<int[]> ofOne : supports) {
      List<List<Node>> sets = new ArrayList<>(ofOne.size());
      ofOne.forEach(support -> sets.add(cone.select(support)));
      answers.add(sets);
    }
    return answers;
  }

  @Override
  public void search(Node question, Goal goal, Context context, Consumer<List<Node>> each) {
    search(prover.cone(List.of(question), context.budget()), goal, context, each);
  }

  @Override
  public Family<?> count(Node question, boolean repairs, Context context) {
    Inferences inferences = prover.cone(List.of(question), context.budget()).inferences;
    if (!repairs) {
      return MinimalSupports.count(inferences, context);
    }
    Options options = Options.defaults().withBudget(context.budget()).withThreads(1);
    return Mcs.count(inferences.contracted(context).toFormula().build(), options)
        .best()
        .orElseThrow();
  }

  /** Searches the inferences behind one entailment. */
  public static void search(Cone cone, Goal goal, Context context, Consumer<List<Node>> each) {
    if (!goal.repairs() && !goal.onlySmallest()) {
      MinimalSupports.list(cone.inferences, context, items -> each.accept(cone.select(items)));
    } else {
      goal.search(
          Constraints.of(cone.inferences.contracted(context).toFormula().build()),
          item -> cone.axioms.get(item.number() - 1),
          context,
          items ->
              each.accept(
                  cone.select(items.stream().mapToInt(item -> item.number() - 1).toArray())));
    }
  }

  @Override
  public boolean searchBeyond(
      Node question, KnownSets known, Effort left, Context context, Predicate<List<Node>> accept) {
    List<List<List<Node>>> easy = together(List.of(question), context);

    return left.suffices(
        () -> {
          if (easy != null) {
            easy.get(0).forEach(set -> left.endIf(accept.test(set)));
            return;
          }
          search(
              question,
              Goal.ALL_JUSTIFICATIONS,
              context,
              set -> {
                left.endIf(accept.test(set));
                left.spend(1);
              });
        });
  }
}
