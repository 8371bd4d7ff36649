package dev.wherefore.bench;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;
import org.logicng.explanations.UNSATCore;
import org.logicng.explanations.mus.MUSConfig;
import org.logicng.explanations.mus.MUSGeneration;
import org.logicng.explanations.smus.SmusComputation;
import org.logicng.formulas.FormulaFactory;
import org.logicng.formulas.Literal;
import org.logicng.handlers.OptimizationHandler;
import org.logicng.handlers.SATHandler;
import org.logicng.propositions.Proposition;
import org.logicng.propositions.StandardProposition;
import org.sat4j.core.ASolverFactory;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import org.sat4j.tools.AllMUSes;
import org.sat4j.tools.xplain.Xplain;

/** What LogicNG and Sat4j offer for the conflicts of a plain CNF. */
final class MusPeers {
  private final Formula formula;

  MusPeers(Formula formula) {
    this.formula = formula;
  }

  boolean oneByLogicNg(Budget budget, AtomicLong size) {
    FormulaFactory factory = new FormulaFactory();
    MUSConfig config = MUSConfig.builder().handler(handler(budget)).build();
    UNSATCore<Proposition> core =
        new MUSGeneration().computeMUS(propositions(factory), factory, config);
    size.set(core == null ? 0 : core.propositions().size());
    return core != null;
  }

  boolean smallestByLogicNg(Budget budget, AtomicLong size) {
    FormulaFactory factory = new FormulaFactory();
    OptimizationHandler handler =
        new OptimizationHandler() {
          @Override
          public SATHandler satHandler() {
            return handler(budget);
          }

          @Override
          public boolean aborted() {
            return budget.isSpent();
          }
        };
    List<Proposition> smallest =
        SmusComputation.computeSmus(propositions(factory), List.of(), factory, handler);
    size.set(smallest == null ? 0 : smallest.size());
    return smallest != null && !budget.isSpent();
  }

  private static SATHandler handler(Budget budget) {
    return new SATHandler() {
      @Override
      public boolean detectedConflict() {
        return !budget.isSpent();
      }

      @Override
      public boolean aborted() {
        return budget.isSpent();
      }
    };
  }

  private List<Proposition> propositions(FormulaFactory factory) {
    List<Proposition> propositions = new ArrayList<>();
    for (Item item : formula.items()) {
      List<Literal> literals = new ArrayList<>();
      for (int literal : item.clauses().get(0)) {
        literals.add(factory.literal("x" + Math.abs(literal), literal > 0));
      }
      propositions.add(new StandardProposition(factory.clause(literals)));
    }
    return propositions;
  }

  boolean oneBySat4j(Budget budget, AtomicLong size) {
    Xplain<ISolver> solver = new Xplain<>(new Solvers(budget).defaultSolver(), false);
    try {
      load(solver);
      if (!solver.isSatisfiable()) {
        size.set(solver.minimalExplanation().length);
      }
      return true;
    } catch (Stopped | TimeoutException late) {
      return false;
    }
  }

  boolean allBySat4j(Budget budget, AtomicLong count) {
    AllMUSes all = new AllMUSes(new Solvers(budget));
    try {
      load(all.getSolverInstance());
      count.set(all.computeAllMUSes().size());
      return true;
    } catch (Stopped late) {
      return false;
    }
  }

  private void load(ISolver solver) {
    // Sat4j's enumerator fails on a declared variable that no clause uses.
    int[] used =
        formula.items().stream()
            .flatMapToInt(item -> Arrays.stream(item.clauses().get(0)))
            .map(Math::abs)
            .distinct()
            .sorted()
            .toArray();
    IntUnaryOperator dense =
        literal -> Integer.signum(literal) * (Arrays.binarySearch(used, Math.abs(literal)) + 1);
    solver.newVar(used.length);
    try {
      for (Item item : formula.items()) {
        solver.addClause(new VecInt(IntArrays.map(item.clauses().get(0), dense)));
      }
    } catch (ContradictionException impossible) {
      throw new IllegalStateException("clauses with selectors cannot conflict", impossible);
    }
  }

  /** Sat4j limits the time of each call, and not of a whole search, so its solvers are watched. */
  private static final class Solvers extends ASolverFactory<ISolver> {
    private static final long serialVersionUID = 1;

    private final transient Budget budget;

    Solvers(Budget budget) {
      this.budget = budget;
    }

    @Override
    public ISolver defaultSolver() {
      ISolver solver = SolverFactory.newDefault();
      solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
      solver.setSearchListener(
          new SearchListenerAdapter<ISolverService>() {
            private static final long serialVersionUID = 1;

            @Override
            public void start() {
              Stopped.check(budget);
            }
          });
      return solver;
    }

    @Override
    public ISolver lightSolver() {
      return defaultSolver();
    }
  }
}
