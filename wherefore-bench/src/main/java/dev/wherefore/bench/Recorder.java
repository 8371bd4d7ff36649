package dev.wherefore.bench;

import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import dev.wherefore.internal.oracle.SatProvider;
import dev.wherefore.logic.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the place of a native solver, and writes down what a search asks of its oracles. */
public final class Recorder implements SatProvider {
  /** A clause, or else a call with its answer. */
  static final class Step {
    final int[] literals;
    final @Nullable Answer answer;

    Step(int[] literals, @Nullable Answer answer) {
      this.literals = literals;
      this.answer = answer;
    }
  }

  private static final List<List<Step>> TRACES = new ArrayList<>();

  /** Runs a search, and returns a trace for each of its oracles. It is stopped at the limit. */
  static List<List<Step>> record(Consumer<Options> search) {
    TRACES.clear();
    search.accept(Options.defaults().withThreads(1).withMip(false).withSatLibrary(Path.of("")));
    return List.copyOf(TRACES);
  }

  @Override
  public Factory load(Path unused) {
    Work work = new Work();
    return (variables, budget, statistics) -> {
      Recording oracle =
          new Recording(new CdclOracle(variables, budget, statistics), work, statistics);
      TRACES.add(oracle.steps);
      return oracle;
    };
  }

  /** Ends a recording after a fixed amount of work, so that every run replays the same calls. */
  private static final class Work {
    private static final int MAX_CALLS = 2000;
    private static final int MAX_CONFLICTS = 10_000;

    private int calls;

    long conflictsLeft(Statistics statistics) {
      long left = MAX_CONFLICTS - statistics.counter("SAT conflicts").get();
      if (++calls > MAX_CALLS || left <= 0) {
        throw new Stopped();
      }
      return left;
    }
  }

  private static final class Recording implements SatOracle {
    private final List<Step> steps = new ArrayList<>();
    private final SatOracle oracle;
    private final Work work;
    private final Statistics statistics;

    Recording(SatOracle oracle, Work work, Statistics statistics) {
      this.oracle = oracle;
      this.work = work;
      this.statistics = statistics;
    }

    @Override
    public void addClause(int... literals) {
      steps.add(new Step(literals, null));
      oracle.addClause(literals);
    }

    @Override
    public Answer solve(int[] assumptions, long maxConflicts) {
      long left = work.conflictsLeft(statistics);
      Answer answer = oracle.solve(assumptions, Math.min(left, maxConflicts));
      if (answer != Answer.UNKNOWN) {
        steps.add(new Step(assumptions, answer));
      } else if (left < maxConflicts) {
        throw new Stopped();
      }
      return answer;
    }

    @Override
    public int newVariable() {
      return oracle.newVariable();
    }

    @Override
    public boolean isTrue(int literal) {
      return oracle.isTrue(literal);
    }

    @Override
    public int[] core() {
      return oracle.core();
    }

    @Override
    public void setPhase(int literal) {
      // Not passed on: the libraries that replay the trace have no such call.
    }

    @Override
    public int[] implied(int literal) {
      return oracle.implied(literal);
    }
  }
}
