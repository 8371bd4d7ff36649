package dev.wherefore.owl.internal.el;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.owl.internal.syntax.Claims;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns axioms into {@link Rules}. An expression on the left becomes a concept that is derived when
 * it holds; one on the right becomes effects. It notes each axiom that it cannot use in full.
 */
final class Normalizer {
  final Rules rules = new Rules();
  final Set<Node> partlyUsed = new LinkedHashSet<>();

  /** The concept {a} of each individual. */
  final Map<Node, Integer> individuals = new LinkedHashMap<>();

  private final Terms terms;
  private final Roles roles = rules.roles;
  private final Map<Node, Integer> concepts = new HashMap<>();
  private final Map<Node, Integer> starts = new HashMap<>();
  private final Set<Node> recognised = new HashSet<>();
  private final DataFacts data = new DataFacts(rules);
  private final PairMap targets = new PairMap();

  /** By role: the concept of being in its range, if it or a role above it has one. */
  private final Map<Integer, Integer> ranges = new HashMap<>();

  /** By class: the axiom that defines it. */
  private final Map<Node, Node> definitions = new HashMap<>();

  private Node current;
  private int axiom = Rules.NO_AXIOM;

  /** Prepares for the axioms, whose places in the list are their numbers, and for the questions. */
  Normalizer(Terms terms, List<Node> axioms, List<Node> questions) {
    this.terms = terms;
    current = terms.thing;
    concepts.put(terms.thing, Rules.TOP);
    concepts.put(terms.nothing, Rules.BOTTOM);
    forEach(axioms, this::addFirst);
    prepareRanges(axioms);
    forEach(axioms, this::add);
    axiom = Rules.NO_AXIOM;
    for (Node question : questions) {
      current = question;
      goals(question);
    }
    partlyUsed.addAll(data.doubtful());
  }

  private void forEach(List<Node> axioms, Consumer<Node[]> step) {
    for (axiom = 0; axiom < axioms.size(); axiom++) {
      current = axioms.get(axiom);
      if (!current.isForeign) {
        step.accept(current.args);
      }
    }
  }

  /** The role axioms and definitions, which shape how the others are encoded. */
  private void addFirst(Node[] args) {
    switch (current.op) {
      case SUB_ROLE -> {
        if (!args[1].equals(terms.topRole)) {
          Node[] links = args[0].op == Op.CHAIN ? args[0].args : new Node[] {args[0]};
          Arrays.stream(links).forEach(this::role);
          role(args[1]);
          roles.includeChain(links, args[1], axiom);
        }
      }
      case TRANSITIVE -> roles.includeChain(new Node[] {args[0], args[0]}, args[0], axiom);
      case EQUIVALENT_ROLES -> {
        for (int i = 0; i < args.length; i++) {
          roles.include(role(args[i]), role(args[(i + 1) % args.length]), axiom);
        }
      }
      case RANGE -> ranges.computeIfAbsent(role(args[0]), unused -> rules.fresh());
      case EQUIVALENT -> {
        Node name = current.definedName();
        if (name != null && !name.equals(terms.thing) && !name.equals(terms.nothing)) {
          definitions.putIfAbsent(name, current);
        }
      }
      default -> {} // The second pass takes all others.
    }
  }

  private void prepareRanges(List<Node> axioms) {
    BitSet stated = new BitSet();
    ranges.keySet().forEach(stated::set);
    for (int role = 0; role < roles.count(); role++) {
      if (roles.ancestors(role).intersects(stated)) {
        ranges.computeIfAbsent(role, unused -> rules.fresh());
      }
    }
    ranges.forEach(
        (role, range) -> {
          IntList parents = roles.parents.get(role);
          for (int i = 0; i < parents.size(); i += 2) {
            Integer above = ranges.get(parents.get(i));
            if (above != null) {
              rules.imply(range, above, parents.get(i + 1));
            }
          }
        });
    // A chain gives its end no range. That its last role has the same ones does not do, since a
    // justification may lack the axioms that say so.
    for (Node chain : axioms) {
      if (!chain.isForeign
          && chain.op == Op.SUB_ROLE
          && chain.args[0].op == Op.CHAIN
          && !chain.args[1].equals(terms.topRole)) {
        Node[] links = chain.args[0].args;
        if (!links[links.length - 1].equals(chain.args[1])
            && roles.ancestors(roles.id(chain.args[1])).intersects(stated)) {
          partlyUsed.add(chain);
        }
      }
    }
  }

  private void add(Node[] args) {
    switch (current.op) {
      case SUB_CLASS -> imply(recognise(args[0]), args[1], axiom);
      case EQUIVALENT -> addEquivalence(args);
      case DISJOINT -> exclude(Arrays.stream(args).mapToInt(this::recognise).toArray());
      case DISJOINT_UNION -> {
        Node[] parts = Arrays.copyOfRange(args, 1, args.length);
        addEquivalence(new Node[] {args[0], terms.of(Op.OR, parts)});
        exclude(Arrays.stream(parts).mapToInt(this::recognise).toArray());
      }
      case REFLEXIVE -> imply(Rules.TOP, terms.of(Op.SELF, args[0]), axiom);
      case DOMAIN -> imply(rules.some(role(args[0]), Rules.TOP), args[1], axiom);
      case RANGE -> imply(requireNonNull(ranges.get(role(args[0]))), args[1], axiom);
      case TYPE -> imply(individual(args[1]), args[0], axiom);
      case FACT -> {
        int role = role(args[0]);
        rules.link(individual(args[1]), role, individual(args[2]), axiom);
        implyRange(individual(args[2]), role, axiom);
      }
      case DATA_FACT -> rules.imply(individual(args[1]), dataValue(args[0], args[2]), axiom);
      case SAME -> {
        for (int i = 0; i < args.length; i++) {
          rules.imply(individual(args[i]), individual(args[(i + 1) % args.length]), axiom);
        }
      }
      case DIFFERENT -> exclude(Arrays.stream(args).mapToInt(this::individual).toArray());
      case SUB_ROLE, TRANSITIVE, EQUIVALENT_ROLES -> {} // The first pass took them.
      default -> throw new IllegalArgumentException("no axiom: " + current);
    }
  }

  /**
   * A class that was recognised by its definition need not be unfolded into it again. That would
   * tie most facts into cycles, so only the other ways to it, which end in its start, unfold it.
   */
  private void addEquivalence(Node[] args) {
    for (int i = 0; i < args.length && args.length > 1; i++) {
      Node next = args[(i + 1) % args.length];
      if (current.equals(definitions.get(args[i]))) {
        imply(start(args[i]), next, axiom);
      } else if (current.equals(definitions.get(next))) {
        rules.imply(recognise(args[i]), recognise(next), axiom);
      } else {
        imply(recognise(args[i]), next, axiom);
      }
    }
  }

  private void exclude(int[] members) {
    rules.exclude(members, axiom);
  }

  /** Returns pairs of a start and a concept that must follow from it, for a question to hold. */
  int[] goals(Node question) {
    IntList pairs = new IntList();
    for (Node claim : requireNonNull(Claims.of(question, terms))) {
      if (claim.op == Op.TYPE) {
        pairs.add(individual(claim.args[1]));
        pairs.add(recognise(claim.args[0]));
      } else {
        addGoal(claim.args[0], claim.args[1], pairs);
      }
    }
    return pairs.toArray();
  }

  /** A union on the left and a complement on the right have exact rewritings, at the top level. */
  private void addGoal(Node sub, Node sup, IntList pairs) {
    if (sub.op == Op.OR) {
      Arrays.stream(sub.args).forEach(part -> addGoal(part, sup, pairs));
    } else if (sup.op == Op.NOT) {
      addGoal(terms.of(Op.AND, sub, sup.args[0]), terms.nothing, pairs);
    } else {
      pairs.add(start(sub));
      pairs.add(recognise(sup));
    }
  }

  /** Returns the concept from which all that follows from an expression is derived. */
  int start(Node node) {
    if (node.op == Op.NAME && !definitions.containsKey(node)) {
      return concept(node);
    }
    Integer start = starts.get(node);
    if (start == null) {
      start = rules.fresh();
      starts.put(node, start);
      if (node.op == Op.NAME) {
        rules.imply(start, concept(node), Rules.NO_AXIOM);
      } else {
        imply(start, node, Rules.NO_AXIOM);
      }
    }
    return start;
  }

  /** Returns the concept that is derived wherever an expression holds. */
  int recognise(Node node) {
    Node[] args = node.args;
    return switch (node.op) {
      case AND -> {
        int all = recognise(args[0]);
        for (int i = 1; i < args.length; i++) {
          all = rules.and(all, recognise(args[i]));
        }
        yield all;
      }
      case SOME -> rules.some(role(args[0]), recognise(args[1]));
      case VALUE -> rules.some(role(args[0]), individual(args[1]));
      case DATA_VALUE -> {
        data.noteTestOf(args[0]);
        yield dataValue(args[0], args[1]);
      }
      case OR, ONE_OF -> {
        int union = concept(node);
        int[] members =
            Arrays.stream(args)
                .mapToInt(node.op == Op.OR ? this::recognise : this::individual)
                .toArray();
        if (recognised.add(node)) {
          Arrays.stream(members).forEach(member -> rules.imply(member, union, Rules.NO_AXIOM));
        }
        yield union;
      }
      case NOT, SELF -> {
        partlyUsed.add(current);
        yield concept(node);
      }
      case NAME -> concept(node);
      default -> throw new IllegalArgumentException("no class: " + node);
    };
  }

  private void imply(int from, Node node, int blamed) {
    Node[] args = node.args;
    switch (node.op) {
      case NAME -> rules.imply(from, start(node), blamed);
      case AND -> {
        for (Node arg : args) {
          imply(from, arg, blamed);
        }
      }
      case SOME -> rules.link(from, role(args[0]), target(role(args[0]), start(args[1])), blamed);
      case VALUE -> {
        int role = role(args[0]);
        if (ranges.containsKey(role)) {
          partlyUsed.add(current);
        }
        rules.link(from, role, target(role, individual(args[1])), blamed);
      }
      case SELF -> {
        rules.link(from, role(args[0]), Rules.ITSELF, blamed);
        implyRange(from, role(args[0]), blamed);
        rules.imply(from, concept(node), blamed);
      }
      case NOT -> {
        rules.imply(from, concept(node), blamed);
        rules.imply(rules.and(concept(node), recognise(args[0])), Rules.BOTTOM, Rules.NO_AXIOM);
      }
      case DATA_VALUE -> rules.imply(from, dataValue(args[0], args[1]), blamed);
      case OR, ONE_OF -> implyOneOf(from, node, blamed);
      default -> throw new IllegalArgumentException("no class: " + node);
    }
  }

  /** Without reasoning by cases, a union on the right is only matched as a whole. */
  private void implyOneOf(int from, Node node, int blamed) {
    if (node.args.length == 1 && node.op == Op.OR) {
      imply(from, node.args[0], blamed);
      return;
    }
    partlyUsed.add(current);
    rules.imply(from, node.args.length == 1 ? individual(node.args[0]) : concept(node), blamed);
  }

  private void implyRange(int from, int role, int blamed) {
    Integer range = ranges.get(role);
    if (range != null) {
      rules.imply(from, range, blamed);
    }
  }

  private int target(int role, int filler) {
    if (!ranges.containsKey(role)) {
      rules.canFail |= filler == Rules.BOTTOM;
      return filler;
    }
    int target = targets.putIfAbsent(role, filler, rules.concepts);
    if (target == rules.concepts) {
      rules.imply(rules.fresh(), filler, Rules.NO_AXIOM);
      implyRange(target, role, Rules.NO_AXIOM);
    }
    return target;
  }

  private int role(Node node) {
    int role = roles.id(node);
    if (node.equals(terms.topRole)) {
      partlyUsed.add(current);
    } else if (node.equals(terms.bottomRole) && recognised.add(node)) {
      rules.imply(rules.some(role, Rules.TOP), Rules.BOTTOM, Rules.NO_AXIOM);
    }
    return role;
  }

  private int concept(Node node) {
    return numbered(concepts, node);
  }

  private int individual(Node name) {
    return numbered(individuals, name);
  }

  private int dataValue(Node property, Node literal) {
    if (property.text.startsWith(Terms.OWL)) {
      partlyUsed.add(current);
    }
    return data.concept(property, literal, current);
  }

  private int numbered(Map<Node, Integer> known, Node key) {
    Integer concept = known.get(key);
    if (concept == null) {
      concept = rules.fresh();
      known.put(key, concept);
    }
    return concept;
  }

  /** Returns, by concept, the class that it stands for, or null. */
  @Nullable Node[] classes() {
    @Nullable Node[] classes = new Node[rules.concepts];
    concepts.forEach((node, concept) -> classes[concept] = node.op == Op.NAME ? node : null);
    return classes;
  }
}
