package dev.wherefore.owl.internal.sriq;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.owl.internal.el.Rules;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Grounds keys: a concept for each property of a key and each name or literal says that a named
 * instance has that value. {@link Keys} joins the individuals that agree.
 */
final class KeyClauses {
  /**
   * @param keyed the concept of the named instances that have a value for each property
   */
  private record Key(int axiom, int keyed, List<Integer> roles) {}

  private final DlClauses clauses;
  private final Expressions expressions;
  private final List<Key> keys = new ArrayList<>();

  KeyClauses(DlClauses clauses, Expressions expressions) {
    this.clauses = clauses;
    this.expressions = expressions;
  }

  /** Takes the arguments of the current axiom, and the concept of the named individuals. */
  void add(Node[] args, int named) {
    int keyed = expressions.and(named, expressions.recognise(args[0], named));
    List<Integer> roles = new ArrayList<>();
    for (int kind = 1; kind < args.length; kind++) {
      for (Node property : args[kind].args) {
        int role = expressions.role(property, kind == 2);
        roles.add(role);
        keyed = expressions.and(keyed, clauses.some(role, kind == 2 ? Rules.TOP : named));
      }
    }
    keys.add(new Key(expressions.axiom, keyed, roles));
  }

  /** Call it last, as questions may bring further individuals and literals. */
  void ground() {
    if (keys.isEmpty()) {
      return;
    }
    List<Integer> literals = clauses.knownValues.stream().boxed().toList();
    List<Integer> names =
        clauses.individuals.entrySet().stream()
            .filter(individual -> !individual.getKey().isAnonymous())
            .map(Map.Entry::getValue)
            .toList();
    clauses.unknownValue = clauses.rules.fresh();
    long concepts = 0;
    for (Key key : keys) {
      for (int role : key.roles) {
        concepts += (clauses.roles.data.get(role) ? literals : names).size();
      }
      if (concepts > Threshold.SRIQ_KEY_CONCEPTS.get() || key.roles.isEmpty()) {
        clauses.guess(key.keyed, Rules.BOTTOM, key.axiom);
      } else {
        ground(key, names, literals);
      }
    }
  }

  private void ground(Key key, List<Integer> names, List<Integer> literals) {
    for (int part = 0; part < key.roles.size(); part++) {
      int role = key.roles.get(part);
      boolean isData = clauses.roles.data.get(role);
      for (int value : isData ? literals : names) {
        clauses.rules.imply(
            clauses.rules.and(key.keyed, clauses.some(role, value)),
            clauses.of(new Restriction.KeyValue(key.axiom, part, key.roles.size(), value)),
            Rules.NO_AXIOM);
      }
      if (isData) {
        // There may be too few values to give each individual its own.
        clauses.guess(
            clauses.rules.and(key.keyed, clauses.some(role, clauses.unknownValue)),
            Rules.BOTTOM,
            key.axiom);
      }
    }
  }
}
