package dev.wherefore.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.oracle.SatOracle.Answer;
import dev.wherefore.logic.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A long random life of one oracle, as searches use it: groups of clauses come and go under
 * selectors, and calls are cut short by conflict limits and budgets. Unlike {@link OracleContract}
 * it lasts until learned clauses are deleted. Each answer is checked against a truth table.
 */
public final class OracleSession {
  public static final int VARIABLES = 14;
  private static final int ROWS = 1 << VARIABLES;
  private static final int GROUPS = 12;

  private final Random random;
  private final SatOracle oracle;
  private final boolean horn;
  private final boolean takesBudgets;

  /** By literal or live selector: the assignments that it allows. */
  private final Map<Integer, BitSet> rows = new HashMap<>();

  private final Map<Integer, List<int[]>> clauses = new HashMap<>();
  private final List<Integer> selectors = new ArrayList<>();

  /** The oracle must have {@link #VARIABLES} variables and no clauses. */
  public OracleSession(long seed, SatOracle oracle, boolean horn, boolean takesBudgets) {
    random = new Random(seed);
    this.oracle = oracle;
    this.horn = horn;
    this.takesBudgets = takesBudgets;
    for (int variable = 1; variable <= VARIABLES; variable++) {
      rows.put(variable, new BitSet());
      rows.put(-variable, new BitSet());
      for (int row = 0; row < ROWS; row++) {
        rows.get((row >> (variable - 1) & 1) == 1 ? variable : -variable).set(row);
      }
    }
  }

  public void run(int calls) {
    for (int call = 0; call < calls; call++) {
      if (selectors.size() == GROUPS && random.nextBoolean()) {
        oracle.addClause(-selectors.remove(random.nextInt(GROUPS)));
      }
      while (selectors.size() < GROUPS) {
        addGroup();
      }
      int[] assumptions =
          IntArrays.concat(
              selectors.stream().filter(any -> random.nextInt(4) > 0).mapToInt(s -> s).toArray(),
              RandomFormulas.clause(random, VARIABLES, random.nextInt(horn ? 8 : 2), false));
      oracle.setPhase(RandomFormulas.literal(random, VARIABLES));
      ask(assumptions);
    }
  }

  private void addGroup() {
    int selector = oracle.newVariable();
    List<int[]> group = new ArrayList<>();
    BitSet allowed = allowedBy();
    for (int i = 0; i < (horn ? 3 : 18); i++) {
      int[] clause = RandomFormulas.clause(random, VARIABLES, horn ? 3 : 4, horn);
      allowed.andNot(allowedBy(IntArrays.negated(clause)));
      group.add(clause);
    }
    oracle.addGuarded(selector, group);
    selectors.add(selector);
    rows.put(selector, allowed);
    clauses.put(selector, group);
  }

  private void ask(int[] assumptions) {
    long limit = random.nextInt(4) == 0 ? random.nextInt(10) : Long.MAX_VALUE;
    int[] checksLeft = {random.nextInt(4) == 0 ? random.nextInt(5) : Integer.MAX_VALUE};
    if (takesBudgets) {
      oracle.setBudget(Budget.unlimited().until(() -> --checksLeft[0] < 0));
    }
    Answer answer;
    try {
      answer = oracle.solve(assumptions, limit);
    } catch (Stopped stopped) {
      assertTrue(checksLeft[0] < 0, "stopped within its budget");
      return;
    }
    switch (answer) {
      case UNKNOWN -> assertTrue(limit < Long.MAX_VALUE, "gave up without a limit");
      case SATISFIABLE -> {
        for (int literal : assumptions) {
          assertTrue(oracle.isTrue(literal));
          assertTrue(oracle.satisfiesAll(clauses.getOrDefault(literal, List.of())));
        }
      }
      case UNSATISFIABLE -> {
        int[] core = oracle.core();
        int[] sorted = IntArrays.sorted(assumptions);
        assertTrue(IntStream.of(core).allMatch(literal -> IntArrays.contains(sorted, literal)));
        assertEquals(0, allowedBy(core).cardinality(), "the core has models");
      }
    }
  }

  private BitSet allowedBy(int... assumptions) {
    BitSet allowed = new BitSet();
    allowed.set(0, ROWS);
    IntStream.of(assumptions).forEach(literal -> allowed.and(rows.get(literal)));
    return allowed;
  }
}
