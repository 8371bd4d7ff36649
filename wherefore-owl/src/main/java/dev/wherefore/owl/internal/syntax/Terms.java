package dev.wherefore.owl.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Makes nodes, each only once. For one thread at a time. */
public final class Terms {
  public static final String OWL = "http://www.w3.org/2002/07/owl#";
  public static final String XSD = "http://www.w3.org/2001/XMLSchema#";
  public static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  public static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";

  private static final Node[] NO_ARGS = {};
  private static final Comparator<Node> BY_ID = (a, b) -> Integer.compare(a.id, b.id);

  private final Map<String, Node> names = new LinkedHashMap<>();
  private final Map<Key, Node> others = new HashMap<>();
  private int count;

  public final Node thing = name(OWL + "Thing", 'C');
  public final Node nothing = name(OWL + "Nothing", 'C');
  public final Node topRole = name(OWL + "topObjectProperty", 'R');
  public final Node bottomRole = name(OWL + "bottomObjectProperty", 'R');

  /** A class that no file and no question can name. */
  final Node unnamed = new Node(count++, Op.NAME, "urn:wherefore:unnamed", NO_ARGS);

  private static final class Key {
    final Op op;
    final String text;
    final Node[] args;

    Key(Op op, String text, Node[] args) {
      this.op = op;
      this.text = text;
      this.args = args;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && op == key.op
          && text.equals(key.text)
          && Arrays.equals(args, key.args);
    }

    @Override
    public int hashCode() {
      int hash = op.keyword.hashCode() + text.hashCode();
      for (Node arg : args) {
        hash = hash * 1_000_003 + arg.id;
      }
      return hash;
    }
  }

  public Node name(String iri) {
    Node node = names.get(iri);
    if (node == null) {
      node = new Node(count++, Op.NAME, iri, NO_ARGS);
      names.put(iri, node);
    }
    return node;
  }

  public Node name(String iri, char sort) {
    Node node = name(iri);
    node.useAs(sort);
    return node;
  }

  public @Nullable Node find(String iri) {
    return names.get(iri);
  }

  public Collection<Node> names() {
    return names.values();
  }

  /** Returns a literal. The language is empty if it has none. */
  public Node literal(String lexical, String datatype, String language) {
    String quoted = '"' + lexical.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    String type =
        datatype.startsWith(XSD) ? "xsd:" + datatype.substring(XSD.length()) : "<" + datatype + ">";
    return intern(
        Op.LITERAL, quoted + (language.isEmpty() ? "^^" + type : "@" + language), NO_ARGS);
  }

  /** Returns an individual without an IRI. */
  public Node anonymous(String label) {
    return intern(Op.ANONYMOUS, label, NO_ARGS);
  }

  public Node number(int cardinality) {
    return intern(Op.NUMBER, Integer.toString(cardinality), NO_ARGS);
  }

  /** Returns a construct that has no meaning in OWL 2. */
  public Node unknown(String keyword, Node... args) {
    return intern(Op.UNKNOWN, keyword, args);
  }

  public Node of(Op op, Node... given) {
    // Files list the operands of a set in any order.
    Node[] args =
        switch (op) {
          case AND, OR, ONE_OF, EQUIVALENT, EQUIVALENT_ROLES, SAME -> distinct(given);
          // OWL API, too, reads a lone class as disjoint from itself.
          case DISJOINT -> given.length == 1 ? new Node[] {given[0], given[0]} : byId(0, given);
          case DIFFERENT -> byId(0, given);
          case DISJOINT_UNION -> byId(1, given);
          case DISJOINT_ROLES, DISJOINT_DATA, INVERSE_ROLES -> byText(given);
          case KEY_LIST, EQUIVALENT_DATA, DATA_AND, DATA_OR, DATA_ONE_OF -> byText(distinct(given));
          case FACETS -> byFacet(given);
          default -> given;
        };
    for (int i = 0; i < args.length; i++) {
      char sort = op.sortOf(i);
      if (sort != 'X') {
        args[i].useAs(sort);
      }
    }
    return intern(op, "", args);
  }

  /** Returns the node here that says the same as one of other terms. */
  public Node copy(Node foreign) {
    if (foreign.op == Op.NAME) {
      Node own = name(foreign.text);
      own.useAsWell(foreign);
      return own;
    }
    Node[] args = new Node[foreign.args.length];
    Arrays.setAll(args, i -> copy(foreign.args[i]));
    return with(foreign, args);
  }

  /** Returns the construct of a node that is no name, with other arguments. */
  public Node with(Node pattern, Node... args) {
    return pattern.text.isEmpty() ? of(pattern.op, args) : intern(pattern.op, pattern.text, args);
  }

  private static Node[] byText(Node... nodes) {
    Node[] sorted = nodes.clone();
    Arrays.sort(sorted, Comparator.comparing(Node::toString));
    return sorted;
  }

  /** Sorts the pairs of a facet and its value that follow a datatype. Lower bounds go first. */
  private static Node[] byFacet(Node... nodes) {
    Map<String, List<Node>> pairs = new TreeMap<>();
    for (int i = 1; i + 1 < nodes.length; i += 2) {
      pairs.put(
          nodes[i].text.replace("#max", "#~") + " " + nodes[i + 1].text,
          List.of(nodes[i], nodes[i + 1]));
    }
    List<Node> sorted = new ArrayList<>(List.of(nodes[0]));
    pairs.values().forEach(sorted::addAll);
    return sorted.toArray(NO_ARGS);
  }

  private static Node[] byId(int from, Node... nodes) {
    Node[] sorted = nodes.clone();
    Arrays.sort(sorted, from, sorted.length, BY_ID);
    return sorted;
  }

  private static Node[] distinct(Node... nodes) {
    Node[] sorted = byId(0, nodes);
    int size = 0;
    for (Node node : sorted) {
      if (size == 0 || !sorted[size - 1].equals(node)) {
        sorted[size++] = node;
      }
    }
    return size == sorted.length ? sorted : Arrays.copyOf(sorted, size);
  }

  private Node intern(Op op, String text, Node[] args) {
    Key key = new Key(op, text, args);
    Node node = others.get(key);
    if (node == null) {
      node = new Node(count++, op, text, args);
      others.put(key, node);
    }
    return node;
  }
}
