package dev.wherefore.bench;

import dev.wherefore.anomaly.Anomaly;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.logic.Feature;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.logicng.backbones.BackboneType;

/**
 * The analyses as we would write them on LogicNG, on the same clauses. Dead features come from its
 * backbone, each model rules out candidates, and a reason is a core made minimal by deletion.
 */
final class LogicNgAnomalies {
  /** By type and subject, as {@link #key} joins them: the size of the reason. */
  final Map<String, Integer> found = new HashMap<>();

  private final Formula model;
  private final List<Item> items;
  private final int variables;
  private final int[] all;
  private final PeerSolver.LogicNg reasons;
  private int highest;

  LogicNgAnomalies(Formula model) {
    this.model = model;
    items = model.items();
    variables = model.variables();
    all = IntArrays.map(IntArrays.range(items.size()), this::selector);
    highest = variables + items.size();
    reasons = solver(item -> true);
  }

  static String key(Anomaly.Type type, int number) {
    return type + " " + number;
  }

  private int selector(int item) {
    return variables + 1 + item;
  }

  private PeerSolver.LogicNg solver(Predicate<Item> guarded) {
    PeerSolver.LogicNg solver = new PeerSolver.LogicNg();
    model.hardClauses().forEach(solver::add);
    for (int i = 0; i < items.size(); i++) {
      for (int[] clause : items.get(i).clauses()) {
        solver.add(guarded.test(items.get(i)) ? IntArrays.concat(clause, -selector(i)) : clause);
      }
    }
    return solver;
  }

  /** Takes a model that is not void. */
  void run() {
    LogicNgBackbone backbone = new LogicNgBackbone(model);
    Set<String> dead =
        backbone.names(backbone.backbone(BackboneType.ONLY_NEGATIVE).getNegativeBackbone());
    List<Feature> open = new ArrayList<>();
    Set<Integer> relations = new HashSet<>();
    for (Feature feature : model.features()) {
      relations.add(feature.relation());
      if (dead.contains(model.describe(feature.variable()))) {
        explain(key(Anomaly.Type.DEAD, feature.variable()), all, feature.variable());
      } else if (feature.kind() == Feature.Kind.OPTIONAL) {
        open.add(feature);
      }
    }
    PeerSolver.LogicNg plain = solver(item -> false);
    while (!open.isEmpty()) {
      Feature feature = open.remove(open.size() - 1);
      int[] goal = {feature.parent(), -feature.variable()};
      if (plain.solve(goal)) {
        open.removeIf(other -> plain.isTrue(other.parent()) && !plain.isTrue(other.variable()));
      } else {
        explain(key(Anomaly.Type.FALSE_OPTIONAL, feature.variable()), all, goal);
      }
    }
    findRedundant(item -> !relations.contains(item.number()));
  }

  private void findRedundant(Predicate<Item> crossTree) {
    PeerSolver solver = solver(crossTree);
    int[] constraints = IntArrays.filter(all, s -> crossTree.test(items.get(s - variables - 1)));
    for (int own : constraints) {
      Item item = items.get(own - variables - 1);
      int[] others = IntArrays.filter(constraints, other -> other != own);
      if (item.clauses().stream()
          .noneMatch(clause -> solver.solve(IntArrays.concat(IntArrays.negated(clause), others)))) {
        explain(
            key(Anomaly.Type.REDUNDANT, item.number()),
            IntArrays.filter(all, other -> other != own),
            denial(item));
      }
    }
  }

  private int[] denial(Item item) {
    if (item.clauses().size() == 1) {
      return IntArrays.negated(item.clauses().get(0));
    }
    int denied = ++highest;
    IntList some = IntList.of(-denied);
    for (int[] clause : item.clauses()) {
      some.add(++highest);
      Arrays.stream(clause).forEach(literal -> reasons.add(new int[] {-highest, -literal}));
    }
    reasons.add(some.toArray());
    return new int[] {denied};
  }

  private void explain(String key, int[] selectors, int... goal) {
    if (reasons.solve(IntArrays.concat(goal, selectors))) {
      throw new IllegalStateException(key + " has no reason");
    }
    int[] needed = goal;
    for (int[] open = inCore(selectors); open.length > 0; ) {
      int candidate = open[0];
      open = Arrays.copyOfRange(open, 1, open.length);
      if (reasons.solve(IntArrays.concat(needed, open))) {
        needed = IntArrays.concat(needed, candidate);
      } else {
        open = inCore(open);
      }
    }
    found.put(key, needed.length - goal.length);
  }

  private int[] inCore(int[] selectors) {
    int[] core = IntArrays.sorted(reasons.core());
    return IntArrays.filter(selectors, selector -> IntArrays.contains(core, selector));
  }

  /** Tells whether a reason shows its anomaly, and no longer does without any one member. */
  boolean confirms(Anomaly anomaly) {
    int[] goal = {anomaly.variable()};
    if (anomaly.constraint().isPresent()) {
      goal = denial(anomaly.constraint().get());
    } else if (anomaly.type() == Anomaly.Type.FALSE_OPTIONAL) {
      Feature feature =
          model.features().stream()
              .filter(other -> other.variable() == anomaly.variable())
              .findFirst()
              .orElseThrow();
      goal = new int[] {feature.parent(), -feature.variable()};
    }
    int[] members = anomaly.reason().stream().mapToInt(i -> selector(items.indexOf(i))).toArray();
    boolean right = !reasons.solve(IntArrays.concat(goal, members));
    for (int dropped : members) {
      right &= reasons.solve(IntArrays.concat(goal, IntArrays.filter(members, s -> s != dropped)));
    }
    return right && !anomaly.constraint().filter(anomaly.reason()::contains).isPresent();
  }
}
