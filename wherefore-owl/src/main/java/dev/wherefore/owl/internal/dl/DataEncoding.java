package dev.wherefore.owl.internal.dl;

import dev.wherefore.owl.internal.datatype.Datatype;
import dev.wherefore.owl.internal.datatype.TooLarge;
import dev.wherefore.owl.internal.syntax.DataValues;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Replaces literals and data ranges by integers and sets of them, so that the reasoner decides no
 * facet and compares no two spellings. Properties whose values can never meet are numbered apart,
 * which keeps their patterns out of one automaton. What has no known meaning becomes an
 * uninterpreted datatype, from which nothing follows that would not follow under any meaning.
 */
final class DataEncoding {
  /** Outside OWL 2, but each value has one such spelling, so two of them differ. */
  private static final Pattern PLAIN_DATE =
      Pattern.compile("\"\\d{4}(-\\d\\d){0,2}Z?\"\\^\\^xsd:(date|gYearMonth|gYear)");

  /** A data range or literal, and the property or defined datatype that it is stated for. */
  private record Use(Node owner, int place) {}

  private final Draft draft;
  private final Terms terms;
  private final Runnable checkBudget;

  /** A rule may pass a value between any of its atoms, so they all have this owner. */
  private final Node rules;

  private final Map<Node, Node> parents = new HashMap<>();
  private final Map<Node, Set<Node>> atoms = new LinkedHashMap<>();
  private final Map<Node, ValueNumbering> numberings = new HashMap<>();
  private final Set<Node> defined = new HashSet<>();
  private final Map<Node, Node> uninterpreted = new HashMap<>();
  private final Map<Node, Node> definitions = new HashMap<>();

  private DataEncoding(Draft draft, Runnable checkBudget) {
    this.draft = draft;
    this.checkBudget = checkBudget;
    terms = draft.terms;
    rules = draft.fresh();
  }

  static void apply(Draft draft, Runnable checkBudget) {
    DataEncoding encoding = new DataEncoding(draft, checkBudget);
    List<Node> axioms = draft.take();
    axioms.forEach(encoding::collect);
    for (Node axiom : axioms) {
      checkBudget.run();
      if (!axiom.has(encoding::isUnusableAtom)) {
        draft.add(encoding.rewrite(axiom));
      }
    }
  }

  static boolean isCompound(Node range) {
    return range.op.sort == 'T' && range.op != Op.FACETS;
  }

  /** Tells whether a datatype is in a namespace of the standards, and has no meaning in OWL 2. */
  static boolean isOutsideOwl(String datatype) {
    return Stream.of(Terms.XSD, Terms.OWL, Terms.RDF, Terms.RDFS).anyMatch(datatype::startsWith)
        && !Datatype.isInMap(datatype);
  }

  private Optional<Use> use(Node node) {
    Node[] args = node.args;
    return Optional.ofNullable(
        switch (node.op) {
          case DATA_VALUE, DATA_SOME, DATA_ALL, DATA_RANGE, DATATYPE -> new Use(args[0], 1);
          case DATA_FACT -> new Use(args[0], 2);
          case DATA_MIN, DATA_MAX -> new Use(args[1], 2);
          case DATA_ATOM -> args[2].op == Op.LITERAL ? new Use(rules, 2) : null;
          case RANGE_ATOM -> new Use(rules, 0);
          default -> null;
        });
  }

  private void collect(Node node) {
    Node[] args = node.args;
    switch (node.op) {
      case SUB_DATA, EQUIVALENT_DATA, DISJOINT_DATA ->
          Stream.of(args).forEach(arg -> join(arg, args[0]));
      case DATA_ATOM -> join(args[0], rules);
      case RANGE_ATOM -> {
        if (args[1].op == Op.LITERAL) {
          collect(rules, args[1]);
        }
      }
      case DATATYPE -> defined.add(args[0]);
      default -> {}
    }
    use(node)
        .ifPresentOrElse(
            use -> collect(use.owner(), args[use.place()]),
            () -> List.of(args).forEach(this::collect));
  }

  private void collect(Node owner, Node range) {
    if (isCompound(range)) {
      Stream.of(range.args).forEach(arg -> collect(owner, arg));
    } else if (range.op == Op.LITERAL ? isDefinite(range) : isInMap(range)) {
      atoms.computeIfAbsent(owner, unused -> new LinkedHashSet<>()).add(range);
    } else {
      join(range, owner);
    }
  }

  private static boolean isInMap(Node range) {
    return range.op == Op.NAME ? Datatype.isInMap(range.text) : Datatype.of(range).isPresent();
  }

  private boolean isDefinite(Node literal) {
    if (DataValues.of(literal).kind() == DataValues.Kind.KNOWN) {
      return true;
    }
    draft.weakened.add(literal);
    return PLAIN_DATE.matcher(literal.text).matches();
  }

  private boolean isUnusableAtom(Node node) {
    return (node.op == Op.DATA_ATOM || node.op == Op.RANGE_ATOM)
        && Stream.of(node.args).anyMatch(arg -> arg.op == Op.LITERAL && !isDefinite(arg));
  }

  private void join(Node one, Node other) {
    if (!group(one).equals(group(other))) {
      parents.put(group(one), group(other));
    }
  }

  private Node group(Node member) {
    Node root = member;
    for (Node parent = parents.get(root); parent != null; parent = parents.get(root)) {
      root = parent;
    }
    return root;
  }

  private ValueNumbering number(Node group) {
    Map<Node, Datatype> types = new LinkedHashMap<>();
    List<Node> literals = new ArrayList<>();
    atoms.forEach(
        (owner, own) -> {
          for (Node atom : group(owner).equals(group) ? own : Set.<Node>of()) {
            if (atom.op == Op.LITERAL) {
              literals.add(atom);
            } else {
              Datatype.of(atom).ifPresent(type -> types.put(atom, type));
            }
          }
        });
    try {
      return new ValueNumbering(draft, types, literals, checkBudget);
    } catch (TooLarge patterns) {
      types.keySet().removeIf(type -> type.op != Op.NAME);
      return new ValueNumbering(draft, types, literals, checkBudget);
    }
  }

  private Node rewrite(Node node) {
    Optional<Use> use = use(node);
    if (use.isEmpty()) {
      return draft.map(node, this::rewrite);
    }
    Node group = group(use.get().owner());
    ValueNumbering numbering = numberings.computeIfAbsent(group, this::number);
    Node[] args = node.args.clone();
    int place = use.get().place();
    if (args[place].op != Op.LITERAL) {
      Node range = range(args[place], group, numbering);
      args[place] = node.op.isCardinality() ? atomic(range) : range;
    } else if (!numbering.covers(args[place])) {
      Node has = draft.someValue(args[0], range(args[place], group, numbering));
      return node.op == Op.DATA_FACT ? terms.of(Op.TYPE, has, args[1]) : has;
    }
    for (int i = 0; i < args.length; i++) {
      args[i] = args[i].op == Op.LITERAL ? numbering.literal(args[i]) : args[i];
    }
    return terms.with(node, args);
  }

  private Node range(Node range, Node group, ValueNumbering numbering) {
    if (numbering.covers(range)) {
      return numbering.range(range);
    }
    if (isCompound(range)) {
      return terms.of(
          range.op == Op.DATA_ONE_OF ? Op.DATA_OR : range.op,
          Stream.of(range.args).map(arg -> range(arg, group, numbering)).toArray(Node[]::new));
    }
    if (range.op != Op.NAME || isOutsideOwl(range.text)) {
      draft.weakened.add(range);
    }
    return defined.contains(range)
        ? range
        : uninterpreted.computeIfAbsent(
            terms.unknown("In", group, range), unused -> draft.freshUninterpreted());
  }

  /** HermiT defines a compound range of an upper bound the wrong way round. */
  private Node atomic(Node range) {
    Node inner = range.op == Op.DATA_NOT ? range.args[0] : range;
    if (!isCompound(inner) || inner.op == Op.DATA_ONE_OF) {
      return range;
    }
    return definitions.computeIfAbsent(
        range,
        unused -> {
          Node name = draft.fresh();
          draft.add(terms.of(Op.DATATYPE, name, range));
          return name;
        });
  }
}
