package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.Components;
import dev.wherefore.internal.base.Components.Component;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Items that are clauses, on CDCL or, if they are Horn, on LTUR. */
public final class ClauseSystem implements ItemSystem {
  public final Instance instance;

  /** The clauses that abduction must explain, in the instance's numbering. */
  public final List<int[]> observed;

  private final boolean horn;

  public ClauseSystem(Instance instance) {
    this(instance, List.of(), instance.isHorn());
  }

  public ClauseSystem(Component part) {
    this(part.instance(), part.goals(), part.instance().isHorn());
  }

  private ClauseSystem(Instance instance, List<int[]> observed, boolean horn) {
    this.instance = instance;
    this.observed = observed;
    this.horn = horn;
  }

  static ClauseSystem of(Formula formula, List<int[]> observed, Weights weights) {
    return of(formula, List.of(), observed, weights);
  }

  static ClauseSystem of(
      Formula formula, List<Integer> given, List<int[]> observed, Weights weights) {
    return new ClauseSystem(new Instance(formula, given, observed, weights)).observing(observed);
  }

  /** Takes clauses in the formula's numbering, over variables that the instance has. */
  public ClauseSystem observing(List<int[]> clauses) {
    return withGoals(instance.translate(clauses));
  }

  /** Takes normal clauses in the instance's numbering. */
  public ClauseSystem withGoals(List<int[]> goals) {
    return new ClauseSystem(instance, goals, horn);
  }

  ClauseSystem withObserved() {
    return new ClauseSystem(instance.requiring(observed, 0));
  }

  /** Each new variable makes one observed clause false, and one of them holds. */
  ClauseSystem withDenied() {
    int[] denials =
        IntArrays.map(IntArrays.range(observed.size()), i -> instance.variables() + 1 + i);
    List<int[]> clauses = new ArrayList<>(List.of(denials));
    for (int i = 0; i < denials.length; i++) {
      for (int literal : observed.get(i)) {
        clauses.add(new int[] {-literal, -denials[i]});
      }
    }
    return new ClauseSystem(instance.requiring(clauses, denials.length));
  }

  @Override
  public Weights weights() {
    return instance.weights();
  }

  @Override
  public ClauseSystem withWeights(Weights others) {
    return new ClauseSystem(instance.withWeights(others), observed, horn);
  }

  @Override
  public ClauseSystem select(int[] places, Context context) {
    return new ClauseSystem(instance.select(places));
  }

  @Override
  public SubsetOracle oracle(Context context) {
    return horn ? new HornSubsetOracle(instance, context) : checker(context);
  }

  @Override
  public SubsetOracle checker(Context context) {
    return new ClauseOracle(instance, context);
  }

  @Override
  public List<Part<ClauseSystem>> parts(Context context) {
    List<Component> components =
        Components.of(instance, new Simplifier(instance, context)::forEach);
    context.statistics().counter("independent parts").set(components.size());
    return components.stream()
        .map(one -> new Part<>(one.places(), new ClauseSystem(one), context))
        .toList();
  }

  @Override
  public void search(Search search, Context context, Consumer<int[]> each) {
    search.onClauses(this, context, each);
  }

  /** On general clauses, the first core cuts away more than preprocessing would, and sooner. */
  @Override
  public int @Nullable [] conflict(Context context) {
    return horn ? ItemSystem.super.conflict(context) : MusExtraction.find(instance, context);
  }

  @Override
  public boolean isHorn() {
    return horn;
  }

  @Override
  public boolean hasHardPart() {
    return !instance.hard().isEmpty();
  }
}
