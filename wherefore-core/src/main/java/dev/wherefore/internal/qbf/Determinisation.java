package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Incremental determinisation (Rabe and Seshia 2016) in a fixed order. It keeps one {@link
 * Strategy}, and asks for an assignment on which that fails. Conflict analysis then gives a clause
 * that forces a choice off its default, there and on all like assignments.
 *
 * <p>As the order is fixed, the strategy is encoded once, and a learned clause only extends it.
 * That the formula holds rests on this encoding and the cubes, never on a learned clause.
 */
final class Determinisation implements Decider {

  /** Trying to drop one literal costs this much credit. A clause earns 1, and a success more. */
  private static final int PRICE_OF_TRY = 4;

  private static final int REWARD_OF_DROP = 8;

  private static final int CONFLICTS_TO_SHRINK = 10;

  private final TwoLevel formula;
  private final Definitions definitions;
  private final SatOracle outer;
  private final SatOracle inner;
  private final StrategyCircuit circuit;
  private final Cubes cubes;
  private final AtomicLong learnedCounter;
  private final AtomicLong cubeCounter;
  private final int[] choices;

  /** By choice: a variable that says that a clause still to be learned forces it. Assumed false. */
  private final int[] links;

  private @Nullable Strategy strategy;
  private long credit;

  /** A literal that says that a clause before the first choice fails; 0 once that is ruled out. */
  private int prefixFails;

  Determinisation(TwoLevel formula, Definitions definitions, Context context) {
    this.formula = formula;
    this.definitions = definitions;
    outer = formula.oracle(context, formula.r);
    inner = formula.oracle(context, formula.s);
    circuit = new StrategyCircuit(formula, definitions, outer);
    cubes = new Cubes(definitions);
    choices = IntArrays.filter(definitions.order, variable -> definitions.resting[variable] == 0);
    links = new int[formula.variables + 1];
    for (int choice : choices) {
      links[choice] = outer.newVariable();
    }
    prefixFails = circuit.gates.literal(-circuit.buildPrefix());
    learnedCounter = context.statistics().counter("forcing clauses");
    cubeCounter = context.statistics().counter("cubes");
  }

  @Override
  public Answer step() {
    if (prefixFails != 0) {
      Answer answer = outer.solve(new int[] {prefixFails}, CONFLICTS_PER_STEP);
      if (answer != Answer.UNSATISFIABLE) {
        return answer;
      }
      prefixFails = 0;
    }
    Answer answer =
        outer.solve(IntArrays.map(choices, choice -> -links[choice]), CONFLICTS_PER_STEP);
    if (answer != Answer.SATISFIABLE || !inner.isSatisfiable(formula.assignment(outer))) {
      return answer;
    }
    boolean first = strategy == null;
    if (strategy == null) {
      strategy = new Strategy(formula, definitions, inner);
    }
    strategy.start(outer);
    if (first) {
      encode(strategy);
    }
    blockCube(strategy);
    repair(strategy);
    return Answer.UNKNOWN;
  }

  /** Requires the strategy to fail. */
  private void encode(Strategy own) {
    IntList successes = new IntList();
    for (int place = definitions.firstChoice; place < definitions.order.length; place++) {
      int variable = definitions.order[place];
      int kept = own.defaults[variable];
      if (definitions.resting[variable] != 0) {
        successes.add(circuit.keep(kept));
      } else {
        int stays = -circuit.or(-circuit.isFree(-kept), circuit.gates.input(links[variable]));
        circuit.signals[variable] = kept > 0 ? stays : -stays;
        successes.add(circuit.or(stays, circuit.isFree(kept)));
      }
    }
    outer.addClause(circuit.gates.literal(-circuit.and(successes)));
  }

  /** Rules out assignments that the inner oracle's model serves. */
  private void blockCube(Strategy own) {
    int[] cube =
        cubes.of(
            literal ->
                definitions.places[Math.abs(literal)] < definitions.firstChoice
                    ? own.isTrue(literal)
                    : inner.isTrue(literal));
    outer.addClause(
        IntArrays.map(cube, literal -> circuit.gates.literal(-circuit.signal(literal))));
    cubeCounter.incrementAndGet();
  }

  private void repair(Strategy own) {
    int from = definitions.firstChoice;
    for (int i = 0; i < Threshold.QBF_REPAIRS_PER_STEP.get(); i++) {
      int[] violated = own.firstViolated(from);
      if (violated == null) {
        return;
      }
      int[] clause = own.analyse(violated);
      int[] shorter = shrunk(clause);
      clause = shorter.length < clause.length ? own.analyse(shorter) : clause;
      own.learn(clause);
      encodeForcing(clause);
      from = definitions.places[Math.abs(clause[0])];
    }
  }

  /** Drops literals while S is quickly seen to imply the rest. */
  private int[] shrunk(int[] clause) {
    int[] kept = core(IntArrays.negated(clause));
    if (kept == null) {
      return clause;
    }
    credit++;
    for (int literal : credit > 0 ? kept : new int[0]) {
      int[] rest = IntArrays.filter(kept, other -> other != literal);
      if (literal != -clause[0]
          && rest.length < kept.length
          && credit > -Threshold.QBF_SHRINK_DEBT.get()) {
        int[] smaller = core(rest);
        credit += (smaller == null ? 0 : REWARD_OF_DROP) - PRICE_OF_TRY;
        kept = smaller == null ? kept : smaller;
      }
    }
    return IntArrays.negated(kept);
  }

  private int @Nullable [] core(int[] assumptions) {
    if (inner.solve(assumptions, CONFLICTS_TO_SHRINK) != Answer.UNSATISFIABLE) {
      return null;
    }
    int[] core = IntArrays.sorted(inner.core());
    return IntArrays.filter(assumptions, literal -> IntArrays.contains(core, literal));
  }

  /** Defines the choice's link as: this clause forces it, or a new link holds. */
  private void encodeForcing(int[] clause) {
    learnedCounter.incrementAndGet();
    int choice = Math.abs(clause[0]);
    int holds = circuit.holds(clause, clause[0]);
    int link = links[choice];
    links[choice] = outer.newVariable();
    outer.addClause(link, circuit.gates.literal(holds));
    outer.addClause(link, -links[choice]);
    outer.addClause(-link, circuit.gates.literal(-holds), links[choice]);
  }

  @Override
  public Model counterexample() {
    return outer.snapshot(formula.variables);
  }

  @Override
  public int size() {
    return circuit.gates.size();
  }

  @Override
  public boolean hasSeenModels() {
    return strategy != null;
  }
}
