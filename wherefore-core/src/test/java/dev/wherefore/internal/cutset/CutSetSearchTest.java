package dev.wherefore.internal.cutset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.cutset.FailureLogic.Gate;
import dev.wherefore.internal.family.Tally;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Options;
import dev.wherefore.testing.DrawnThresholds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class CutSetSearchTest {
  private static FailureLogic tree(Random random) {
    int events = 1 + random.nextInt(9);
    double[] probabilities =
        random.ints(events, 0, 8).mapToDouble(i -> i == 0 ? 0 : 1.0 / i).toArray();
    boolean coherent = random.nextBoolean();
    List<Gate> gates = new ArrayList<>();
    // Inputs that nothing has used yet come first in half of the draws, which makes modules.
    List<Integer> unused = new ArrayList<>(IntStream.rangeClosed(1, events).boxed().toList());
    for (int i = random.nextInt(14); i > 0; i--) {
      int[] inputs = new int[random.nextInt(40) == 0 ? 0 : 1 + random.nextInt(4)];
      for (int j = 0; j < inputs.length; j++) {
        inputs[j] =
            !unused.isEmpty() && (i == 1 || random.nextBoolean())
                ? unused.remove(random.nextInt(unused.size()))
                : 1 + random.nextInt(events + gates.size());
        inputs[j] *= coherent || random.nextInt(4) > 0 ? 1 : -1;
      }
      int kind = random.nextInt(5);
      gates.add(new Gate(kind < 2 ? 1 : kind < 4 ? inputs.length : 2, inputs));
      unused.add(events + gates.size());
    }
    return new FailureLogic(
        probabilities,
        gates,
        (coherent || random.nextInt(4) > 0 ? 1 : -1) * (events + gates.size()));
  }

  private static int[] events(int mask) {
    return BitSet.valueOf(new long[] {mask}).stream().toArray();
  }

  private static double product(int[] set, FailureLogic logic) {
    return Arrays.stream(set)
        .mapToDouble(event -> logic.probabilities[event])
        .reduce(1, (a, b) -> a * b);
  }

  private static double probability(FailureLogic logic, int fixed, double to) {
    double sum = 0;
    for (int mask = 0; mask < 1 << logic.events(); mask++) {
      double chance = logic.fails(events(mask)) ? 1 : 0;
      for (int event = 0; event < logic.events(); event++) {
        double own = event == fixed ? to : logic.probabilities[event];
        chance *= (mask >> event & 1) == 1 ? own : 1 - own;
      }
      sum += chance;
    }
    return sum;
  }

  @Property(tries = 1500, seed = "25")
  void cutSetsAndRiskAgreeWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    FailureLogic logic = tree(random);
    int maxOrder = random.nextInt(3) > 0 ? Integer.MAX_VALUE : random.nextInt(4);
    double cutOff = random.nextInt(3) > 0 ? 0 : 1.0 / (1 + random.nextInt(20));
    List<Integer> failing =
        IntStream.range(0, 1 << logic.events())
            .filter(mask -> logic.fails(events(mask)))
            .boxed()
            .toList();
    List<int[]> expected =
        failing.stream()
            .filter(
                mask -> failing.stream().noneMatch(other -> other < mask && (other & ~mask) == 0))
            .map(CutSetSearchTest::events)
            .filter(set -> set.length <= maxOrder && product(set, logic) >= cutOff * (1 - 1e-12))
            .toList();

    Context context = new Context(Options.defaults().withThreads(1));
    CutSetSearch search = new CutSetSearch(logic, maxOrder, cutOff);
    List<int[]> listed = new ArrayList<>();
    search.list(Long.MAX_VALUE, context, listed::add);
    assertEquals(
        expected.stream().map(Arrays::toString).sorted().toList(),
        listed.stream().map(Arrays::toString).sorted().toList());
    for (int i = 1; i < listed.size(); i++) {
      assertTrue(product(listed.get(i), logic) <= product(listed.get(i - 1), logic) * (1 + 1e-9));
    }
    Tally tally = new Tally(logic.events());
    expected.forEach(tally::add);
    assertEquals(
        Optional.of(tally.family(event -> event, true)), search.family(event -> event, context));

    Risk risk = search.risk(context).orElseThrow();
    assertEquals(probability(logic, -1, 0), risk.probability(), 1e-12);
    for (int event = 0; event < logic.events(); event++) {
      assertEquals(
          probability(logic, event, 1) - probability(logic, event, 0),
          risk.birnbaum()[event],
          1e-12);
    }
  }

  @Test
  void aTinyProbabilitySurvivesNegationAndDepth() {
    int events = 30_000;
    double[] probabilities = new double[events];
    Arrays.fill(probabilities, 1e-30);
    List<Gate> chain = new ArrayList<>(List.of(new Gate(1, 1)));
    for (int event = 2; event <= events; event++) {
      chain.add(new Gate(1, event, events + chain.size()));
    }
    CutSetSearch search =
        new CutSetSearch(new FailureLogic(probabilities, chain, 2 * events), Integer.MAX_VALUE, 0);
    Context context = new Context(Options.defaults());
    assertEquals(3e-26, search.risk(context).orElseThrow().probability(), 1e-36);
    assertEquals(
        events, search.family(event -> event, context).orElseThrow().count().intValueExact());
  }
}
