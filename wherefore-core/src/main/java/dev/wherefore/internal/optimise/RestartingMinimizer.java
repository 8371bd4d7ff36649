package dev.wherefore.internal.optimise;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Core-guided search for long series of calls. Cores that were found before most clauses were known
 * leave counters nested ever deeper, so it starts afresh when they pile up.
 */
public final class RestartingMinimizer implements Minimizer {
  private static final double GROWTH = 1.5;

  private final Context context;
  private final List<int[]> clauses = new ArrayList<>();
  private final IntList costLiterals = new IntList();
  private final List<BigInteger> costs = new ArrayList<>();

  /** By variable: its number in the current search, which has counters' variables in between. */
  private final IntList inner = IntList.of(0);

  private CoreGuidedMinimizer search;
  private long restartAfter = -1;

  public RestartingMinimizer(Context context, int variables) {
    this.context = context;
    search = new CoreGuidedMinimizer(context, variables);
    for (int variable = 1; variable <= variables; variable++) {
      inner.add(variable);
    }
  }

  @Override
  public int newVariable() {
    inner.add(search.newVariable());
    return inner.size() - 1;
  }

  @Override
  public void addClause(int... literals) {
    clauses.add(literals);
    search.addClause(IntArrays.map(literals, this::translate));
  }

  @Override
  public void addCost(int literal, BigInteger weight) {
    costLiterals.add(literal);
    costs.add(weight);
    search.addCost(translate(literal), weight);
  }

  private int translate(int literal) {
    return literal > 0 ? inner.get(literal) : -inner.get(-literal);
  }

  @Override
  public @Nullable Model minimize(Bounds<?> bounds, Consumer<Model> onModel) {
    if (restartAfter >= 0 && search.counters() > restartAfter) {
      restart();
    }
    Model cheapest = search.minimize(bounds, model -> onModel.accept(outer(model)));
    if (restartAfter < 0) {
      restartAfter = (long) (GROWTH * search.counters()) + Threshold.OLL_RESTART_CORES.get();
    }
    return cheapest == null ? null : outer(cheapest);
  }

  private Model outer(Model model) {
    return literal -> model.isTrue(translate(literal));
  }

  private void restart() {
    context.statistics().count("restarts of core-guided search");
    search.close();
    search = new CoreGuidedMinimizer(context, inner.size() - 1);
    for (int variable = 1; variable < inner.size(); variable++) {
      inner.set(variable, variable);
    }
    search.addClauses(clauses);
    for (int i = 0; i < costs.size(); i++) {
      search.addCost(costLiterals.get(i), costs.get(i));
    }
    restartAfter = -1;
  }
}
