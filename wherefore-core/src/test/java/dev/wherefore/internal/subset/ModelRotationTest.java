package dev.wherefore.internal.subset;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Formula;
import dev.wherefore.testing.RandomModel;
import dev.wherefore.testing.SmallFormula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ModelRotationTest {
  @Property(tries = 40, seed = "1")
  void violationsAreThoseOfARecount(@ForAll long seed) {
    SmallFormula sample = new SmallFormula(seed);
    Instance instance = sample.instance;
    Violations state = new Violations(instance);
    int[] present = {};
    boolean[] values = new boolean[instance.variables() + 1];
    Model model = literal -> values[Math.abs(literal)] == literal > 0;
    for (int step = 0; step < 20; step++) {
      int variable = 1 + sample.random.nextInt(instance.variables());
      values[variable] ^= true;
      long ticks = state.ticks;
      state.moveTo(model);
      long visited =
          clauses(instance, present).stream()
              .filter(clause -> IntArrays.any(clause, literal -> Math.abs(literal) == variable))
              .count();
      assertEquals(4 + visited, state.ticks - ticks);
      if (step % 3 == 0) {
        present = sample.some();
        state.restrictTo(present);
      }
      int[] breaks = new int[values.length];
      int violated = 0;
      for (int[] clause : clauses(instance, present)) {
        int[] holding = IntArrays.filter(clause, state::isTrue);
        violated += holding.length == 0 ? 1 : 0;
        if (holding.length == 1) {
          breaks[Math.abs(holding[0])]++;
        }
      }
      assertArrayEquals(breaks, state.breaks);
      assertEquals(violated, state.count);
      int[] owners = instance.violated(present, model);
      if (violated == 0) {
        assertThrows(IllegalStateException.class, state::onlyItem);
      } else {
        boolean alone = owners.length == 1 && model.satisfiesAll(instance.hard());
        assertEquals(alone ? owners[0] : Violations.SEVERAL, state.onlyItem());
      }
    }
  }

  private static List<int[]> clauses(Instance instance, int[] items) {
    List<int[]> clauses = new ArrayList<>(instance.hard());
    Arrays.stream(items).forEach(item -> clauses.addAll(instance.item(item)));
    return clauses;
  }

  /** Item i says that variable i implies the next. Between them, hard gates fan out and in. */
  private static Instance row(int items, int fanOut) {
    Formula.Builder builder = Formula.builder();
    int from = 1;
    builder.hard(from);
    for (int item = 0; item < items; item++) {
      int gate = from + 1;
      builder.soft(1, -from, gate);
      int[] branches = IntStream.rangeClosed(gate + 1, gate + fanOut).toArray();
      Arrays.stream(branches).forEach(branch -> builder.hard(-gate, branch));
      from = fanOut == 0 ? gate : gate + fanOut + 1;
      if (fanOut > 0) {
        builder.hard(IntArrays.concat(IntArrays.negated(branches), from));
      }
    }
    return new Instance(builder.hard(-from).build(), List.of());
  }

  private static int[] explore(Instance instance, int patience, int... known) {
    boolean[] marks = new boolean[instance.itemCount()];
    Arrays.stream(known).forEach(item -> marks[item] = true);
    int[] all = IntArrays.range(marks.length);
    ModelRotation rotation = new ModelRotation(instance);
    rotation.restrictTo(all);
    IntList found = new IntList();
    rotation.explore(
        literal -> (Math.abs(literal) == 1) == literal > 0,
        marks,
        patience,
        item -> {
          assertArrayEquals(new int[] {item}, instance.violated(all, rotation.model()));
          assertTrue(rotation.model().satisfiesAll(instance.hard()));
          found.add(item);
        });
    return found.toArray();
  }

  @Test
  void passesKnownItemsForAsLongAsItsPatienceLasts() {
    Instance row = row(30, 0);
    assertArrayEquals(new int[] {0, 1}, explore(row, 0, 2));
    assertEquals(29, explore(row, 40, 2).length);
    assertEquals(27, explore(row, 40, 2, 15, 28).length);
    assertArrayEquals(new int[] {0, 1}, explore(row, 40, IntStream.range(2, 20).toArray()));
  }

  @Test
  void mendsWhatAFlipBreaksAtAGateUnlessThatIsTooMuch() {
    for (int fanOut = 1; fanOut <= 4; fanOut++) {
      assertArrayEquals(IntArrays.range(6), explore(row(6, fanOut), 0));
    }
    assertArrayEquals(new int[] {0}, explore(row(6, 5), 0));
  }

  @Property(tries = 30, seed = "3")
  void rotationOnAConstraintModelReportsEachCriticalItemOnce(@ForAll long seed) {
    RandomModel random = new RandomModel(seed);
    Set<Long> conflicts = random.conflicts();
    SubsetOracle oracle =
        FormulaSystem.of(random.model.formula()).oracle(new Context(SmallFormula.ALONE));
    int[] all = IntArrays.range(oracle.size());
    Set<Integer> reported = new HashSet<>();
    for (int item : conflicts.isEmpty() ? new int[0] : all) {
      int[] others = IntArrays.without(all, new int[] {item});
      if (oracle.isConsistent(others)) {
        assertArrayEquals(new int[] {item}, oracle.repairToHit(others));
        reported.add(item);
        for (int critical : oracle.newCriticalItems()) {
          assertTrue(reported.add(critical));
          assertTrue(conflicts.stream().allMatch(set -> (set >> critical & 1) == 1));
        }
      }
    }
  }
}
