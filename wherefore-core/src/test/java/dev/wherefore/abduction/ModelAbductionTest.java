package dev.wherefore.abduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.abduce.AbductionSearch;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Options;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomModel;
import java.util.HashSet;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Abduction on random constraint models, against brute force. */
@DrawnThresholds
class ModelAbductionTest {
  private static final Options CHECKED = Options.defaults().withThreads(1).withVerify(true);

  @Property(tries = 200, seed = "1")
  void bothSearchesAgreeWithBruteForce(@ForAll long seed) {
    RandomModel random = new RandomModel(seed);
    AbductionProblem problem = AbductionProblem.of(random.model);
    Set<Long> found = new HashSet<>();
    Abduction.all(
        problem, CHECKED, one -> assertTrue(found.add(RandomModel.mask(one.hypotheses()))));
    assertEquals(random.explanations(), found);
    assertEquals(
        random.leastCost(found),
        Abduction.cheapest(problem, CHECKED).best().map(one -> one.cost().longValue()));

    // The search that takes over when the clauses stall.
    FormulaSystem system = problem.system();
    AbductionSearch.all(system)
        .onOracle(
            system, new Context(CHECKED), set -> assertTrue(found.remove(RandomModel.mask(set))));
    assertEquals(Set.of(), found);
  }
}
