package dev.wherefore.models.internal.feature;

import dev.wherefore.internal.cardinality.Circuit;
import dev.wherefore.internal.cardinality.Expression;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.logic.Feature;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Source;
import dev.wherefore.logic.TooLargeException;
import dev.wherefore.models.internal.feature.Node.Group;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Collects features and constraints, and turns them into a formula. The root is a hard clause. Each
 * mandatory or optional child, each group and each cross-tree constraint is one item.
 */
final class FeatureModel {
  private static final int MEMBERS_IN_A_NAME = 5;

  /** An alternative of more members gets a tree of disjunctions, in place of all pairs. */
  private static final int FAN_OUT = 16;

  private record Constraint(String text, Expression condition, Place place) {}

  private final Circuit circuit = new Circuit();
  private final Formula.Builder formula = Formula.builder();
  private final Map<String, Node> features = new HashMap<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private int items;

  Node declare(String name, Place place) throws InputException {
    Node node = new Node(name, circuit.newVariable(), place, new ArrayList<>());
    Node earlier = features.putIfAbsent(name, node);
    if (earlier != null) {
      throw place.error(
          "the feature " + Lines.quote(name) + " is already on line " + earlier.place().line());
    }
    formula.name(node.variable(), name);
    return node;
  }

  /** Returns a feature as a condition, or null if there is none of this name. */
  @Nullable Expression selected(String name) {
    Node node = features.get(name);
    return node == null ? null : Expression.of(node.variable());
  }

  void require(String text, Expression condition, Place place) {
    constraints.add(new Constraint(text, condition, place));
  }

  Formula formula(Node root) throws InputException {
    formula.hard(root.variable()).feature(root.variable(), 0, Feature.Kind.ROOT, 0);
    addChildren(root);
    for (Constraint constraint : constraints) {
      item(constraint.text(), List.of(constraint.condition()), constraint.place());
    }
    circuit.definitions().forEach(formula::hard);
    return formula.build();
  }

  private void addChildren(Node parent) throws InputException {
    Expression present = Expression.of(parent.variable());
    for (Group group : parent.groups()) {
      boolean single =
          group.kind() == Feature.Kind.MANDATORY || group.kind() == Feature.Kind.OPTIONAL;
      int relation = single ? 0 : item(name(parent, group), rules(present, group), group.place());
      for (Node child : group.members()) {
        Expression own = Expression.of(child.variable());
        if (group.kind() == Feature.Kind.MANDATORY) {
          relation = item(child.name() + " is mandatory", List.of(own.iff(present)), child.place());
        } else if (single) {
          String name = child.name() + " is an optional child of " + parent.name();
          relation = item(name, List.of(own.implies(present)), child.place());
        }
        formula.feature(child.variable(), parent.variable(), group.kind(), relation);
        addChildren(child);
      }
    }
  }

  private static List<Expression> rules(Expression parent, Group group) {
    List<Expression> members =
        group.members().stream().map(member -> Expression.of(member.variable())).toList();
    List<Expression> rules = new ArrayList<>();
    members.forEach(member -> rules.add(member.implies(parent)));
    rules.add(parent.implies(Expression.atLeast(group.least(), members)));
    List<Expression> level = members;
    while (group.most() == 1 && level.size() > FAN_OUT) {
      List<Expression> above = new ArrayList<>();
      for (int from = 0; from < level.size(); from += FAN_OUT) {
        List<Expression> part = level.subList(from, Math.min(level.size(), from + FAN_OUT));
        rules.add(Expression.atMost(1, part));
        above.add(Expression.or(part));
      }
      level = above;
    }
    rules.add(Expression.atMost(group.most(), level));
    return rules;
  }

  private static String name(Node parent, Group group) {
    int size = group.members().size();
    String amount;
    if (group.least() == group.most()) {
      amount = "exactly " + number(group.least());
    } else if (group.most() == Integer.MAX_VALUE) {
      amount = group.least() == 0 ? "any" : "at least " + number(group.least());
    } else if (group.least() == 0) {
      amount = "at most " + number(group.most());
    } else {
      amount = group.least() + " to " + group.most();
    }
    int shown = size <= MEMBERS_IN_A_NAME ? size : MEMBERS_IN_A_NAME - 2;
    return parent.name()
        + " has "
        + amount
        + " of "
        + group.members().stream().limit(shown).map(Node::name).collect(Collectors.joining(", "))
        + (shown < size ? " and " + (size - shown) + " more" : "");
  }

  private static String number(int count) {
    return count == 1 ? "one" : Integer.toString(count);
  }

  private int item(String name, List<Expression> rules, Place place) throws InputException {
    int number = ++items;
    formula.label(number, name).line(number, place.line());
    if (place.imported()) {
      formula.source(number, Source.of(place.file(), place.line()));
    }
    try {
      for (Expression rule : rules) {
        circuit.clauses(rule).forEach(clause -> formula.group(number, clause));
      }
    } catch (TooLargeException large) {
      throw place.error(String.valueOf(large.getMessage()));
    }
    return number;
  }
}
