package dev.wherefore.internal.optimise.symmetry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.testing.BruteForce;
import dev.wherefore.testing.RandomFormulas;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SymmetryBreakingTest {
  private static final int VARIABLES = 9;

  @Test
  void everyCostKeepsAModel() {
    int reduced = 0;
    for (int seed = 0; seed < 600; seed++) {
      Instance instance = new Instance(nearlySymmetric(new Random(seed)), List.of());
      SatOracle oracle = broken(instance);
      Set<BigInteger> all = new HashSet<>();
      Set<BigInteger> kept = new HashSet<>();
      boolean lostAModel = false;
      for (int bits : BruteForce.models(instance.variables(), instance.hard())) {
        Model model = literal -> ((bits >> (Math.abs(literal) - 1)) & 1) == (literal > 0 ? 1 : 0);
        BigInteger cost =
            instance.weights().sum(instance.violated(IntArrays.range(instance.itemCount()), model));
        all.add(cost);
        int[] literals =
            IntArrays.map(
                IntArrays.range(instance.variables()), i -> model.isTrue(i + 1) ? i + 1 : -i - 1);
        if (oracle.isSatisfiable(literals)) {
          kept.add(cost);
        } else {
          lostAModel = true;
        }
      }
      assertEquals(all, kept, "seed " + seed);
      reduced += lostAModel ? 1 : 0;
    }
    assertTrue(reduced > 200, reduced + " lost a model");
  }

  /** Guests who each need a table of their own can sit in 4! ways, of which one stays. */
  @Test
  void tablesBehindLadderEncodingsAreOrderedFully() {
    int size = 4;
    Formula.Builder builder = Formula.builder().variables(size * size);
    for (int guest = 1; guest <= size; guest++) {
      int first = guest;
      int[] seats = IntArrays.map(IntArrays.range(size), table -> table * size + first);
      builder.hard(seats);
      int before = 0;
      for (int seat : seats) {
        int upToHere = builder.newVariable();
        builder.hard(-seat, upToHere).soft(guest, -seat);
        if (before != 0) {
          builder.hard(-before, upToHere).hard(-before, -seat);
        }
        before = upToHere;
        for (int other = 1; other < guest; other++) {
          builder.hard(-seat, other - seat);
        }
      }
    }
    SatOracle oracle = broken(new Instance(builder.build(), List.of()));
    int seatings = 0;
    for (; oracle.isSatisfiable(); seatings++) {
      oracle.addClause(
          IntArrays.map(IntArrays.range(size * size), i -> oracle.isTrue(i + 1) ? -i - 1 : i + 1));
    }
    assertEquals(1, seatings);
  }

  private static SatOracle broken(Instance instance) {
    SatOracle oracle = new Context(Options.defaults()).newOracle(instance.variables());
    oracle.addClauses(instance.hard());
    int unused = SymmetryBreaking.add(instance, oracle, Budget.unlimited());
    return oracle;
  }

  /** Closes clauses under a permutation that may negate, and now and then adds one that is not. */
  private static Formula nearlySymmetric(Random random) {
    List<Integer> images = new ArrayList<>();
    for (int variable = 1; variable <= VARIABLES; variable++) {
      images.add(random.nextInt(6) == 0 ? -variable : variable);
    }
    Collections.shuffle(images, random);
    Formula.Builder builder = Formula.builder().variables(VARIABLES);
    for (int orbit = 2 + random.nextInt(4); orbit > 0; orbit--) {
      int weight = random.nextInt(3);
      int length = weight == 0 ? 2 + random.nextInt(3) : 1 + random.nextInt(2);
      int[] first = RandomFormulas.clause(random, VARIABLES, length, false);
      int[] clause = first;
      do {
        builder = weight == 0 ? builder.hard(clause) : builder.soft(weight, clause);
        clause = IntArrays.map(clause, at -> Integer.signum(at) * images.get(Math.abs(at) - 1));
      } while (!Arrays.equals(clause, first) && random.nextInt(60) > 0);
    }
    return builder.build();
  }
}
