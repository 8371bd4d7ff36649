package dev.wherefore.owl.internal.sriq;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.owl.internal.el.Rules;
import dev.wherefore.owl.internal.syntax.DataValues;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Turns class expressions and data ranges into concepts. {@link #demand} gives one that makes an
 * expression true; {@link #recognise} gives one that, in the upper bound, is there wherever it is.
 */
final class Expressions {
  private static final String ANY_VALUE = Terms.RDFS + "Literal";
  private static final String BOOLEAN = Terms.XSD + "boolean";

  /** The classes with a definition that need not be unfolded where it was recognised. */
  final Map<Node, Node> definitions = new HashMap<>();

  /** The axiom to blame for the guesses and disjunctions that an expression brings. */
  int axiom = Rules.NO_AXIOM;

  final int named;
  private final Terms terms;
  private final DlClauses clauses;
  private final Rules rules;
  private final Map<Node, Integer> markers = new HashMap<>();
  private final Map<Node, Integer> demands = new HashMap<>();
  private final Map<DataValues.Value, Integer> values = new HashMap<>();
  private final int opaque;

  Expressions(Terms terms, DlClauses clauses) {
    this.terms = terms;
    this.clauses = clauses;
    rules = clauses.rules;
    named = rules.fresh();
    opaque = rules.fresh();
    markers.put(terms.thing, Rules.TOP);
    markers.put(terms.nothing, Rules.BOTTOM);
  }

  int role(Node property, boolean isData) {
    int role = clauses.roles.id(property, isData);
    String name = (property.op == Op.INVERSE ? property.args[0] : property).text;
    if (name.startsWith(Terms.OWL + "bottom")) {
      rules.imply(clauses.some(role, Rules.TOP), Rules.BOTTOM, Rules.NO_AXIOM);
    } else if (name.startsWith(Terms.OWL + "top") || property.has(part -> part.op == Op.UNKNOWN)) {
      giveUp(Rules.TOP);
    }
    return role;
  }

  /** No model is vouched for in which the concept holds anywhere. */
  void giveUp(int concept) {
    clauses.guess(concept, Rules.BOTTOM, axiom);
  }

  int individual(Node name) {
    int known = rules.concepts;
    int concept = clauses.of(new Restriction.Nominal(name));
    if (concept >= known) {
      clauses.individuals.put(name, concept);
      rules.imply(concept, clauses.single, Rules.NO_AXIOM);
      rules.imply(concept, name.isAnonymous() ? Rules.TOP : named, Rules.NO_AXIOM);
    }
    return concept;
  }

  /** Returns the concept that says that an expression holds, and demands nothing. */
  int marker(Node node) {
    return markers.computeIfAbsent(node, unused -> rules.fresh());
  }

  int demand(Node node) {
    if (node.op == Op.NAME && !definitions.containsKey(node)) {
      return marker(node);
    }
    Node[] args = node.args;
    if (node.op == Op.SOME || node.op == Op.VALUE) {
      int filler = node.op == Op.SOME ? demand(args[1]) : individual(args[1]);
      return clauses.of(new Restriction.Some(role(args[0], false), filler, 1));
    }
    if (node.op == Op.ONE_OF && args.length == 1) {
      return individual(args[0]);
    }
    Integer known = demands.get(node);
    // What an expression needs beside its own concept is blamed on each axiom that holds it.
    if (known != null && node.op == Op.NAME) {
      return known;
    }
    int concept = known != null ? known : rules.fresh();
    demands.put(node, concept);
    IntList parts = parts(node, concept);
    for (int i = 0; known == null && i < parts.size(); i++) {
      rules.imply(concept, parts.get(i), Rules.NO_AXIOM);
    }
    return concept;
  }

  private IntList parts(Node node, int concept) {
    Node[] args = node.args;
    return switch (node.op) {
      case NAME -> IntList.of(marker(node));
      case AND -> IntList.of(map(args, this::demand));
      case OR ->
          IntList.of(
              marker(node),
              choice(
                  map(args, this::demand),
                  map(args, arg -> arg.op == Op.NAME ? marker(arg) : demand(arg))));
      case ONE_OF -> IntList.of(marker(node), choice(map(args, this::individual)));
      case NOT -> IntList.of(marker(node), denial(args[0]));
      case SELF -> IntList.of(clauses.of(new Restriction.Self(role(args[0], false))));
      case DATA_VALUE ->
          IntList.of(clauses.of(new Restriction.Some(role(args[0], true), demandData(args[1]), 1)));
      default -> {
        Quantifier quantifier = Quantifier.of(node);
        if (quantifier == null) {
          giveUp(concept);
          yield IntList.of(marker(node));
        }
        yield parts(quantifier, marker(node));
      }
    };
  }

  private IntList parts(Quantifier quantifier, int marker) {
    IntList parts = IntList.of(marker);
    if (quantifier.isUniversal()) {
      parts.add(clauses.of(new Restriction.All(role(quantifier), demandFiller(quantifier))));
    }
    if (quantifier.least() > 0) {
      parts.add(atLeast(quantifier.least(), quantifier));
    }
    if (quantifier.most() != Quantifier.ANY) {
      parts.add(atMost(quantifier.most(), quantifier));
    }
    return parts;
  }

  private int role(Quantifier quantifier) {
    return role(quantifier.property(), quantifier.isData());
  }

  private int demandFiller(Quantifier quantifier) {
    return quantifier.isData() ? demandData(quantifier.filler()) : demand(quantifier.filler());
  }

  private int recogniseFiller(Quantifier quantifier, int guard) {
    Node filler = quantifier.filler();
    return quantifier.isData()
        ? recogniseData(filler)
        : recognise(filler, below(guard, role(quantifier), filler));
  }

  private int atLeast(int count, Quantifier quantifier) {
    return clauses.of(new Restriction.Some(role(quantifier), demandFiller(quantifier), count));
  }

  private int atMost(int count, Quantifier quantifier) {
    int role = role(quantifier);
    int filler = recogniseFiller(quantifier, Rules.TOP);
    return count > 0
        ? clauses.of(new Restriction.AtMost(count, role, filler))
        : excluding(unused -> clauses.some(role, filler));
  }

  /** Returns a concept that makes an expression false. */
  private int denial(Node node) {
    if (node.op == Op.NOT) {
      return demand(node.args[0]);
    }
    Quantifier quantifier = Quantifier.of(node);
    if (quantifier != null && quantifier.isUniversal()) {
      Node filler = quantifier.filler();
      int other =
          quantifier.isData()
              ? demandData(terms.of(Op.DATA_NOT, filler))
              : demand(terms.of(Op.NOT, filler));
      return clauses.of(new Restriction.Some(role(quantifier), other, 1));
    }
    return excluding(guard -> recognise(node, guard));
  }

  private int excluding(IntUnaryOperator recognised) {
    int concept = rules.fresh();
    rules.imply(rules.and(concept, recognised.applyAsInt(concept)), Rules.BOTTOM, Rules.NO_AXIOM);
    return concept;
  }

  /** Takes a concept outside of which it does not matter whether the expression holds. */
  int recognise(Node node, int guard) {
    Node[] args = node.args;
    return switch (node.op) {
      case NAME -> marker(node);
      case AND -> recogniseAll(args, guard);
      case OR -> anyOf(marker(node), map(args, arg -> recognise(arg, guard)));
      case ONE_OF ->
          args.length == 1 ? individual(args[0]) : anyOf(marker(node), map(args, this::individual));
      case NOT -> recogniseComplement(node, guard);
      case SOME ->
          clauses.some(
              role(args[0], false),
              recognise(args[1], below(guard, role(args[0], false), args[1])));
      case VALUE -> clauses.some(role(args[0], false), individual(args[1]));
      case SELF -> clauses.loop(role(args[0], false));
      case DATA_VALUE -> clauses.some(role(args[0], true), recogniseData(args[1]));
      default -> recogniseQuantified(node, guard);
    };
  }

  /** Returns the guard of a filler: that a link to it comes from where its own guard holds. */
  private int below(int guard, int role, Node filler) {
    return isMonotone(filler) ? Rules.TOP : clauses.some(role ^ 1, guard);
  }

  /** The marker demands nothing, so it is the better option. */
  private int recogniseComplement(Node node, int guard) {
    Node other = node.args[0];
    int opposite = demand(other);
    int[] signs = {marker(node), other.op == Op.NAME ? marker(other) : opposite};
    rules.imply(guard, choice(new int[] {marker(node), opposite}, signs), axiom);
    return marker(node);
  }

  /** The conjuncts that need no disjunction guard those that do. */
  private int recogniseAll(Node[] args, int guard) {
    int all = Rules.TOP;
    for (boolean plain : new boolean[] {true, false}) {
      for (Node arg : args) {
        if (isMonotone(arg) == plain) {
          all = and(all, recognise(arg, plain ? guard : and(guard, all)));
        }
      }
    }
    return all;
  }

  static boolean isMonotone(Node node) {
    return !node.isForeign && !node.has(part -> part.op == Op.NOT || part.op == Op.SELF);
  }

  int and(int first, int second) {
    return first == Rules.TOP ? second : second == Rules.TOP ? first : rules.and(first, second);
  }

  private int recogniseQuantified(Node node, int guard) {
    Quantifier quantifier = Quantifier.of(node);
    int marker = marker(node);
    if (quantifier == null) {
      clauses.guess(guard, marker, axiom);
      return marker;
    }
    if (quantifier.isUniversal()) {
      return unless(marker, guard, denial(node));
    }
    int least = quantifier.least();
    int holds =
        least == 0 ? Rules.TOP : clauses.some(role(quantifier), recogniseFiller(quantifier, guard));
    if (least > 1) {
      holds = unless(rules.fresh(), and(guard, holds), atMost(least - 1, quantifier));
      rules.imply(atLeast(least, quantifier), holds, Rules.NO_AXIOM);
    }
    if (quantifier.most() != Quantifier.ANY) {
      int few =
          unless(rules.fresh(), and(guard, holds), atLeast(quantifier.most() + 1, quantifier));
      rules.imply(marker, few, Rules.NO_AXIOM);
      holds = and(holds, few);
    }
    return anyOf(marker, holds);
  }

  /** Under a guard, either the marker holds or its opposite does. */
  private int unless(int marker, int guard, int opposite) {
    rules.imply(guard, choice(new int[] {opposite, marker}), axiom);
    return marker;
  }

  private int anyOf(int marker, int... members) {
    for (int member : members) {
      rules.imply(member, marker, Rules.NO_AXIOM);
    }
    return marker;
  }

  private int choice(int[] options) {
    return choice(options, options);
  }

  private int choice(int[] options, int[] signs) {
    return options.length == 1
        ? options[0]
        : clauses.of(
            new Restriction.Choice(
                Arrays.stream(options).boxed().toList(), Arrays.stream(signs).boxed().toList()));
  }

  int demandData(Node range) {
    if (range.text.equals(ANY_VALUE)) {
      return clauses.literal;
    } else if (range.text.equals(BOOLEAN)) {
      return choice(truthValues());
    }
    return switch (range.op) {
      case LITERAL -> value(range);
      case DATA_ONE_OF, DATA_OR -> choice(map(range.args, this::demandData));
      case DATA_AND -> {
        int all = rules.fresh();
        Arrays.stream(range.args).forEach(arg -> rules.imply(all, demandData(arg), Rules.NO_AXIOM));
        yield all;
      }
      default -> clauses.of(new Restriction.Data(range));
    };
  }

  private int recogniseData(Node range) {
    if (range.text.equals(ANY_VALUE)) {
      return clauses.literal;
    } else if (range.text.equals(BOOLEAN)) {
      return anyOf(rules.fresh(), truthValues());
    }
    return switch (range.op) {
      case LITERAL -> {
        if (DataValues.of(range).kind() != DataValues.Kind.KNOWN) {
          clauses.guess(opaque, value(range), axiom);
        }
        yield value(range);
      }
      case DATA_ONE_OF, DATA_OR -> anyOf(rules.fresh(), map(range.args, this::recogniseData));
      case DATA_AND ->
          Arrays.stream(map(range.args, this::recogniseData))
              .reduce(rules::and)
              .orElse(clauses.literal);
      default -> {
        DlClauses.DataTest test = new DlClauses.DataTest(range, rules.fresh());
        clauses.dataTests.add(test);
        yield test.concept();
      }
    };
  }

  private int[] truthValues() {
    return Stream.of("true", "false")
        .mapToInt(word -> value(terms.literal(word, BOOLEAN, "")))
        .toArray();
  }

  private int value(Node literal) {
    DataValues.Value value = DataValues.of(literal);
    Integer known = values.get(value);
    if (known != null) {
      return known;
    }
    int concept = clauses.of(new Restriction.Data(literal));
    values.put(value, concept);
    clauses.knownValues.set(concept, value.kind() == DataValues.Kind.KNOWN);
    rules.imply(concept, clauses.single, Rules.NO_AXIOM);
    if (value.kind() != DataValues.Kind.KNOWN) {
      clauses.guess(
          concept, value.kind() == DataValues.Kind.OPAQUE ? opaque : Rules.BOTTOM, Rules.NO_AXIOM);
    }
    return concept;
  }

  static int[] map(Node[] nodes, ToIntFunction<Node> concept) {
    int[] concepts = new int[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      concepts[i] = concept.applyAsInt(nodes[i]);
    }
    return concepts;
  }
}
