package dev.wherefore.owl.internal.dl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Options;
import dev.wherefore.owl.internal.read.Originals;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.semanticweb.HermiT.ReasonerFactory;

/** HermiT behind our rewriting, against references that work on plain sets. */
class ReasonerTest {
  private static final int ROUNDS = Integer.getInteger("ontologies", 200);

  private record Edge(Node role, Node from, Node to) {}

  private record Range(Node node, Set<Integer> members) {}

  private static final List<Integer> NUMBERS = IntStream.range(0, 6).boxed().toList();

  private final Terms terms = new Terms();
  private final Random random = new Random(1);
  private final List<Node> roles = names("r", 4);
  private final List<Node> individuals = names("i", 4);

  @Test
  void rolesLinkWhatTheirClosureLinks() {
    int judged = 0;
    for (int round = 0; round < ROUNDS; round++) {
      List<Node> axioms =
          Stream.concat(
                  Stream.generate(this::roleAxiom).limit(1 + random.nextInt(5)),
                  Stream.generate(
                          () ->
                              terms.of(Op.FACT, pick(roles), pick(individuals), pick(individuals)))
                      .limit(5))
              .distinct()
              .toList();
      Reasoner reasoner = reasoner(axioms);
      Set<Edge> closure =
          closure(axioms.stream().filter(a -> !reasoner.limits.refused.contains(a)).toList());
      List<Node> questions = new ArrayList<>();
      List<Node> expected = new ArrayList<>();
      for (Edge edge : allEdges(roles)) {
        questions.add(terms.of(Op.FACT, edge.role(), edge.from(), edge.to()));
        if (closure.contains(edge)) {
          expected.add(questions.get(questions.size() - 1));
        }
      }
      Doubts doubts = new Doubts();
      assertEquals(expected, reasoner.holding(axioms, questions, doubts, context()), "" + axioms);
      assertEquals(List.of(), doubts.inTheWay());
      judged += reasoner.limits.refused.isEmpty() ? 1 : 0;
    }
    assertTrue(judged > ROUNDS / 2);
  }

  private Node roleAxiom() {
    return switch (random.nextInt(9)) {
      case 0 -> terms.of(Op.TRANSITIVE, property());
      case 1 -> terms.of(Op.SYMMETRIC, property());
      case 2 -> terms.of(Op.INVERSE_ROLES, roles.get(random.nextInt(2)), roles.get(2));
      case 3 -> terms.of(Op.EQUIVALENT_ROLES, roles.get(random.nextInt(3)), roles.get(3));
      case 4, 5 -> terms.of(Op.SUB_ROLE, property(), property());
      default -> {
        Node[] links =
            Stream.generate(this::property).limit(2 + random.nextInt(4) / 3).toArray(Node[]::new);
        yield terms.of(Op.SUB_ROLE, terms.of(Op.CHAIN, links), property());
      }
    };
  }

  private Node property() {
    int choice = random.nextInt(40);
    return choice == 0
        ? terms.topRole
        : choice < 10 ? terms.of(Op.INVERSE, pick(roles)) : pick(roles);
  }

  private List<Edge> allEdges(List<Node> some) {
    List<Edge> all = new ArrayList<>();
    for (Node role : some) {
      individuals.forEach(from -> individuals.forEach(to -> all.add(new Edge(role, from, to))));
    }
    return all;
  }

  private Set<Edge> closure(List<Node> axioms) {
    Set<Edge> edges = new HashSet<>(allEdges(List.of(terms.topRole)));
    for (int before = -1; edges.size() > before; ) {
      before = edges.size();
      for (Node axiom : axioms) {
        Node[] args = axiom.args;
        if (axiom.op == Op.FACT) {
          edges.add(new Edge(args[0], args[1], args[2]));
        } else if (axiom.op == Op.TRANSITIVE) {
          compose(edges, args[0], args[0], args[0]);
        } else if (axiom.op == Op.SUB_ROLE) {
          compose(edges, args[1], args[0].op == Op.CHAIN ? args[0].args : new Node[] {args[0]});
        } else {
          Node other =
              axiom.op == Op.SYMMETRIC || axiom.op == Op.INVERSE_ROLES
                  ? terms.of(Op.INVERSE, args[args.length - 1])
                  : args[1];
          compose(edges, args[0], other);
          compose(edges, other, args[0]);
        }
      }
    }
    return edges;
  }

  private void compose(Set<Edge> edges, Node sup, Node... links) {
    for (Node from : individuals) {
      Set<Node> reached = Set.of(from);
      for (Node link : links) {
        Set<Node> last = reached;
        reached =
            individuals.stream()
                .filter(to -> last.stream().anyMatch(via -> edges.contains(edge(link, via, to))))
                .collect(Collectors.toSet());
      }
      reached.forEach(to -> edges.add(edge(sup, from, to)));
    }
  }

  private static Edge edge(Node property, Node from, Node to) {
    return property.op == Op.NAME ? new Edge(property, from, to) : edge(property.args[0], to, from);
  }

  /** The values are a subset of six numbers, so every choice of them can be tried. */
  @Test
  void countsOfValuesAreMetWhereSomeSubsetMeetsThem() {
    Node attribute = terms.name("urn:t#d");
    int unsatisfiable = 0;
    for (int round = 0; round < ROUNDS; round++) {
      List<Node> axioms =
          new ArrayList<>(List.of(terms.of(Op.DATA_RANGE, attribute, interval(0, 5).node())));
      List<Integer> subsets = new ArrayList<>(IntStream.range(0, 64).boxed().toList());
      for (int i = 0; i < 3; i++) {
        Range range = range(2);
        int count = random.nextInt(4);
        boolean lower = random.nextBoolean();
        Node bound =
            terms.of(
                lower ? Op.DATA_MIN : Op.DATA_MAX, terms.number(count), attribute, range.node());
        axioms.add(terms.of(Op.TYPE, bound, individuals.get(0)));
        subsets.removeIf(
            subset -> {
              long inside = range.members().stream().filter(n -> (subset >> n & 1) != 0).count();
              return lower ? inside < count : inside > count;
            });
      }
      int value = pick(NUMBERS);
      Node fact = terms.of(Op.DATA_FACT, attribute, individuals.get(0), number(value));
      Node clash = terms.of(Op.SUB_CLASS, terms.thing, terms.nothing);
      List<Node> holding =
          reasoner(axioms).holding(axioms, List.of(fact, clash), new Doubts(), context());
      assertEquals(subsets.isEmpty(), holding.contains(clash), "" + axioms);
      assertEquals(
          subsets.stream().allMatch(subset -> (subset >> value & 1) != 0),
          holding.contains(fact),
          fact + " from " + axioms);
      unsatisfiable += subsets.isEmpty() ? 1 : 0;
    }
    assertTrue(unsatisfiable > ROUNDS / 10 && unsatisfiable < ROUNDS * 9 / 10);
  }

  private Range range(int depth) {
    int one = pick(NUMBERS);
    int other = pick(NUMBERS);
    int kind = random.nextInt(depth == 0 ? 2 : 5);
    if (kind == 0) {
      return interval(Math.min(one, other), Math.max(one, other));
    } else if (kind == 1) {
      return new Range(
          terms.of(Op.DATA_ONE_OF, number(one), number(other)), Set.copyOf(List.of(one, other)));
    }
    Range first = range(depth - 1);
    Range second = range(depth - 1);
    Set<Integer> members = new HashSet<>(kind == 2 ? NUMBERS : first.members());
    if (kind == 2) {
      members.removeAll(first.members());
      return new Range(terms.of(Op.DATA_NOT, first.node()), members);
    } else if (kind == 3) {
      members.addAll(second.members());
      return new Range(terms.of(Op.DATA_OR, first.node(), second.node()), members);
    }
    members.retainAll(second.members());
    return new Range(terms.of(Op.DATA_AND, first.node(), second.node()), members);
  }

  private Range interval(int least, int greatest) {
    return new Range(
        terms.of(
            Op.FACETS,
            terms.name(Terms.XSD + "integer"),
            terms.name(Terms.XSD + "minInclusive"),
            number(least),
            terms.name(Terms.XSD + "maxInclusive"),
            number(greatest)),
        Set.copyOf(NUMBERS.subList(least, greatest + 1)));
  }

  private Node number(int value) {
    return terms.literal("" + value, Terms.XSD + pick(List.of("int", "decimal")), "");
  }

  private Reasoner reasoner(List<Node> axioms) {
    return new Reasoner(new ReasonerFactory(), new Originals(new Ontology(terms)), terms, axioms);
  }

  private static Context context() {
    return new Context(Options.defaults());
  }

  private List<Node> names(String letter, int count) {
    return IntStream.range(0, count).mapToObj(i -> terms.name("urn:t#" + letter + i)).toList();
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
