package dev.wherefore.anomaly;

import static dev.wherefore.testing.TruthTable.meet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.entailment.ReasonCheck;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Feature;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import dev.wherefore.testing.DrawnThresholds;
import dev.wherefore.testing.RandomFormulas;
import dev.wherefore.testing.TruthTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

@DrawnThresholds
class AnomaliesTest {
  private static final int FEATURES = 7;
  private static final TruthTable TABLE = new TruthTable(FEATURES);
  private static final Options ONE = Options.defaults().withThreads(1);

  private static Formula randomModel(Random random) {
    Formula.Builder model = Formula.builder().hard(1).name(1, "F1");
    model.feature(1, 0, Feature.Kind.ROOT, 0);
    for (int child = 2; child <= FEATURES; child++) {
      int parent = 1 + random.nextInt(child - 1);
      boolean mandatory = random.nextInt(5) == 0;
      model.name(child, "F" + child).group(child, -child, parent);
      if (mandatory) {
        model.group(child, child, -parent);
      }
      model.feature(
          child, parent, mandatory ? Feature.Kind.MANDATORY : Feature.Kind.OPTIONAL, child);
    }
    for (int item = FEATURES + 1 + random.nextInt(7); item > FEATURES; item--) {
      do {
        model.group(
            item, RandomFormulas.clause(random, FEATURES, 2 + random.nextInt(5) / 4, false));
      } while (random.nextInt(4) == 0);
      model.weight(item, BigDecimal.valueOf(random.nextInt(9)));
    }
    if (random.nextInt(4) == 0) {
      model.hard(RandomFormulas.clause(random, FEATURES, 2, false));
    }
    return model.build();
  }

  private static List<BitSet> rows(List<Item> items) {
    return items.stream().map(item -> TABLE.of(item.clauses())).toList();
  }

  private static List<Item> without(List<Item> items, Collection<Item> some) {
    return items.stream().filter(item -> !some.contains(item)).toList();
  }

  /** Returns the assignments that speak against an anomaly. */
  private static BitSet counterexamples(
      Formula model, Anomaly.Type type, int variable, Item constraint) {
    BitSet rows = TABLE.of(model.hardClauses());
    switch (type) {
      case VOID -> {}
      case DEAD -> rows.and(TABLE.of(variable));
      case FALSE_OPTIONAL -> {
        rows.and(TABLE.of(model.features().get(variable - 1).parent()));
        rows.and(TABLE.of(-variable));
      }
      case REDUNDANT -> rows.andNot(TABLE.of(constraint.clauses()));
    }
    return rows;
  }

  private static BitSet counterexamples(Formula model, Anomaly anomaly) {
    return counterexamples(
        model, anomaly.type(), anomaly.variable(), anomaly.constraint().orElse(null));
  }

  private static boolean has(
      Formula model, Anomaly.Type type, int variable, Item item, List<Item> items) {
    return meet(counterexamples(model, type, variable, item), rows(items)).isEmpty();
  }

  private static Set<String> expected(Formula model, List<Item> items) {
    if (has(model, Anomaly.Type.VOID, 0, null, items)) {
      return Set.of("VOID 0");
    }
    Set<String> all = new TreeSet<>();
    for (Feature feature : model.features()) {
      if (has(model, Anomaly.Type.DEAD, feature.variable(), null, items)) {
        all.add("DEAD " + feature.variable());
      } else if (feature.kind() == Feature.Kind.OPTIONAL
          && has(model, Anomaly.Type.FALSE_OPTIONAL, feature.variable(), null, items)) {
        all.add("FALSE_OPTIONAL " + feature.variable());
      }
    }
    for (Item item : items) {
      if (item.number() > FEATURES
          && has(model, Anomaly.Type.REDUNDANT, 0, item, without(items, List.of(item)))) {
        all.add("REDUNDANT " + item.number());
      }
    }
    return all;
  }

  private static Set<String> keys(List<Anomaly> found) {
    return found.stream()
        .map(one -> one.type() + " " + one.constraint().map(Item::number).orElse(one.variable()))
        .collect(Collectors.toSet());
  }

  @Property(tries = 250, seed = "19")
  void allAreFoundWithSmallestReasons(@ForAll long seed) {
    Formula model = randomModel(new Random(seed));
    List<Anomaly> found = new ArrayList<>();
    assertEquals(Status.COMPLETE, Anomalies.all(model, ONE.withVerify(true), found::add).status());
    Set<String> expected = expected(model, model.items());
    assertEquals(expected, keys(found));
    assertEquals(expected.size(), found.size());
    boolean derivedSeen = false;
    for (Anomaly anomaly : found) {
      List<Item> usable = without(model.items(), anomaly.constraint().stream().toList());
      assertTrue(usable.containsAll(anomaly.reason()) && anomaly.isSmallest());
      BitSet against = counterexamples(model, anomaly);
      TruthTable.assertMinimalCore(against, rows(anomaly.reason()));
      assertEquals(
          TruthTable.cheapestCore(against, rows(usable), Collections.nCopies(usable.size(), 1.0)),
          anomaly.reason().size());
      assertTrue(anomaly.rootCause().isPresent() || !derivedSeen, "root causes come first");
      derivedSeen |= anomaly.rootCause().isPresent();
      anomaly.rootCause().ifPresent(root -> assertEquals(Optional.empty(), root.rootCause()));
    }
    List<Item> rest =
        without(
            model.items(),
            found.stream().filter(Anomaly::isRemovable).map(a -> a.constraint().get()).toList());
    BitSet hard = TABLE.of(model.hardClauses());
    assertEquals(meet(hard, rows(model.items())), meet(hard, rows(rest)));
    assertTrue(expected(model, rest).stream().noneMatch(key -> key.startsWith("REDUNDANT")));
  }

  @Property(tries = 120, seed = "19")
  void aStoppedRunReportsOnlyWhatIsTrue(@ForAll long seed) {
    Random random = new Random(seed);
    Formula model = randomModel(random);
    AtomicInteger polls = new AtomicInteger(random.nextInt(150));
    List<Anomaly> found = new ArrayList<>();
    Budget brief = Budget.unlimited().until(() -> polls.decrementAndGet() < 0);
    Status status = Anomalies.all(model, ONE.withBudget(brief), found::add).status();
    Set<String> expected = expected(model, model.items());
    assertTrue(expected.containsAll(keys(found)));
    assertTrue(status == Status.OUT_OF_TIME || expected.size() == found.size());
    found.forEach(a -> TruthTable.assertMinimalCore(counterexamples(model, a), rows(a.reason())));
  }

  @Test
  void aConsequenceIsDerivedWhicheverOfTwoEqualReasonsItHolds() {
    // Both items 2 and 3 kill B; C needs B, and D needs C. E dies on its own.
    Formula.Builder model = Formula.builder();
    List.of("E", "D", "C", "B").forEach(name -> model.name(model.newVariable(), name));
    model.soft(1, -1).soft(1, -4).soft(1, -4).soft(1, -3, 4).soft(1, -2, 3);
    List<String> found = new ArrayList<>();
    Anomalies.all(
        model.build(),
        ONE,
        anomaly -> {
          if (anomaly.type() == Anomaly.Type.DEAD) {
            found.add(anomaly.name() + anomaly.rootCause().map(Anomaly::name).orElse(""));
          }
        });
    assertEquals(List.of("B", "E", "DB", "CB"), found);
  }

  @Test
  void theCheckOfVerifyRefusesWrongReasons() {
    Instance none = new Instance(Formula.builder().hard(1, 2).build(), List.of());
    List<int[]> first = List.of(new int[] {1});
    List<int[]> second = List.of(new int[] {2});
    ReasonCheck.require(none, List.of(first), first, "it");
    for (List<List<int[]>> wrong : List.of(List.of(second), List.of(first, second))) {
      assertThrows(VerificationException.class, () -> ReasonCheck.require(none, wrong, first, ""));
    }
  }
}
