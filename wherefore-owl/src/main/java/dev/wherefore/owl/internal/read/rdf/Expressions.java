package dev.wherefore.owl.internal.read.rdf;

import static dev.wherefore.owl.internal.read.rdf.Triple.SWRL;
import static dev.wherefore.owl.internal.syntax.Terms.OWL;
import static dev.wherefore.owl.internal.syntax.Terms.RDF;
import static dev.wherefore.owl.internal.syntax.Terms.RDFS;
import static dev.wherefore.owl.internal.syntax.Terms.XSD;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Reads what a node of a graph stands for: a class, a data range, a property or an individual. */
final class Expressions {
  /** The triples form nothing of the sort that is needed. */
  static final class Unfit extends Exception {
    private static final long serialVersionUID = 1;

    Unfit() {
      super(null, null, false, false);
    }
  }

  /** The object properties that were also read as data properties, and the reverse. */
  final Set<String> puns = new TreeSet<>();

  private final RdfGraph graph;
  private final EntityKinds kinds;
  private final Ontology ontology;
  private final Terms terms;
  private final Set<Triple> malformed;

  /** The blank nodes that are being read, outermost first. */
  private final List<Resource> path = new ArrayList<>();

  /** Expressions that share their parts can be far larger than their file. */
  private long partsLeft;

  Expressions(RdfGraph graph, EntityKinds kinds, Ontology ontology, Set<Triple> malformed) {
    this.graph = graph;
    this.kinds = kinds;
    this.ontology = ontology;
    this.malformed = malformed;
    terms = ontology.terms;
    partsLeft = 1_000_000 + 100L * graph.triples.size();
  }

  static Resource resource(Triple triple) throws Unfit {
    require(!triple.hasLiteral());
    return triple.to();
  }

  static void require(boolean fits) throws Unfit {
    if (!fits) {
      throw new Unfit();
    }
  }

  List<Triple> list(Triple triple) throws Unfit {
    List<Triple> items = graph.list(resource(triple));
    if (items == null) {
      throw new Unfit();
    }
    return items;
  }

  /** Returns the members of a list, each of a sort as in {@link Op}, or T for a data range. */
  Node[] all(Triple triple, char sort) throws Unfit, InputException {
    List<Triple> items = list(triple);
    Node[] nodes = new Node[items.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = object(items.get(i), sort);
    }
    return nodes;
  }

  Node object(Triple triple, char sort) throws Unfit, InputException {
    return sort == 'L' ? literal(triple) : read(resource(triple), sort);
  }

  Node read(Resource node, char sort) throws Unfit, InputException {
    if (!node.isBlank) {
      return name(node, sort);
    }
    List<Triple> parts = sort == 'R' ? graph.with(node, OWL + "inverseOf") : node.parts;
    if (sort == 'I') {
      require(parts.isEmpty());
      return ontology.anonymous(node.name(), graph.document.name());
    }
    if (parts.isEmpty()
        || sort == 'D'
        || (!malformed.isEmpty() && malformed.contains(parts.get(0)))) {
      throw new Unfit();
    }
    if (path.size() > Limits.NESTING || --partsLeft < 0) {
      require(!path.contains(node));
      throw graph.document.errorAtByte(
          parts.get(0).offset(),
          partsLeft < 0
              ? "written out, its expressions would be over a hundred times as long"
              : Limits.tooDeep("an expression"));
    }
    path.add(node);
    try {
      Triple on = RdfGraph.find(parts, OWL + "onProperty");
      if (on != null) {
        require(sort == 'C');
        return restriction(on, parts);
      } else if (sort == 'R') {
        Node role = object(parts.get(0), 'R');
        return role.op == Op.NAME ? terms.of(Op.INVERSE, role) : role.args[0];
      }
      require(parts.size() == 1);
      return sort == 'C' ? connective(parts.get(0)) : dataConnective(parts.get(0));
    } finally {
      path.remove(path.size() - 1);
    }
  }

  Node entity(Resource named) {
    Node entity = named.entity;
    if (entity == null) {
      entity = terms.name(named.name());
      named.entity = entity;
    }
    return entity;
  }

  private Node name(Resource named, char sort) throws Unfit {
    Node name = entity(named);
    String iri = name.text;
    if (sort == 'R' || sort == 'D') {
      require(kinds.isLogical(iri));
      if (sort == 'R' ? kinds.isOnlyData(iri) : kinds.isOnlyObject(iri)) {
        puns.add(Triple.show(iri));
      }
    } else if (sort == 'T') {
      require(
          !kinds.classes.contains(iri)
              || kinds.datatypes.contains(iri)
              || Vocabulary.isDatatype(iri));
    }
    name.useAs(sort);
    return name;
  }

  Node connective(Triple triple) throws Unfit, InputException {
    return switch (triple.predicate()) {
      case OWL + "intersectionOf" -> join(Op.AND, all(triple, 'C'), terms.thing);
      case OWL + "unionOf" -> join(Op.OR, all(triple, 'C'), terms.nothing);
      case OWL + "complementOf" -> terms.of(Op.NOT, object(triple, 'C'));
      case OWL + "oneOf" -> {
        Node[] members = all(triple, 'I');
        yield members.length == 0 ? terms.nothing : terms.of(Op.ONE_OF, members);
      }
      default -> throw new Unfit();
    };
  }

  private Node join(Op op, Node[] operands, Node neutral) {
    return operands.length == 0 ? terms.of(op, neutral) : terms.of(op, operands);
  }

  Node dataConnective(Triple triple) throws Unfit, InputException {
    return switch (triple.predicate()) {
      case OWL + "intersectionOf" -> some(Op.DATA_AND, all(triple, 'T'));
      case OWL + "unionOf" -> some(Op.DATA_OR, all(triple, 'T'));
      case OWL + "oneOf" -> some(Op.DATA_ONE_OF, all(triple, 'L'));
      case OWL + "datatypeComplementOf", OWL + "complementOf" ->
          terms.of(Op.DATA_NOT, object(triple, 'T'));
      case OWL + "onDatatype" -> {
        List<Node> args = new ArrayList<>(List.of(object(triple, 'T')));
        List<Triple> lists = graph.with(triple.from(), OWL + "withRestrictions");
        require(
            args.get(0).op == Op.NAME && lists.size() == 1 && !malformed.contains(lists.get(0)));
        for (Triple item : list(lists.get(0))) {
          Triple facet = item.to().parts.get(0);
          args.add(terms.name(facet.predicate()));
          args.add(literal(facet));
        }
        yield terms.of(Op.FACETS, args.toArray(new Node[0]));
      }
      default -> throw new Unfit();
    };
  }

  private Node some(Op op, Node[] operands) throws Unfit {
    require(operands.length > 0);
    return terms.of(op, operands);
  }

  /** {@link Shapes} has checked that the parts hold one constraint, and what it needs. */
  Node restriction(Triple on, List<Triple> parts) throws Unfit, InputException {
    for (int i = 0; i < parts.size(); i++) {
      Triple part = parts.get(i);
      switch (part.predicate()) {
        case OWL + "someValuesFrom" -> {
          return isData(on, part)
              ? terms.of(Op.DATA_SOME, object(on, 'D'), object(part, 'T'))
              : terms.of(Op.SOME, object(on, 'R'), object(part, 'C'));
        }
        case OWL + "allValuesFrom" -> {
          return isData(on, part)
              ? terms.of(Op.DATA_ALL, object(on, 'D'), object(part, 'T'))
              : terms.of(Op.ALL, object(on, 'R'), object(part, 'C'));
        }
        case OWL + "hasValue" -> {
          return part.hasLiteral()
              ? terms.of(Op.DATA_VALUE, object(on, 'D'), literal(part))
              : terms.of(Op.VALUE, object(on, 'R'), object(part, 'I'));
        }
        case OWL + "hasSelf" -> {
          return terms.of(Op.SELF, object(on, 'R'));
        }
        case OWL + "minCardinality", OWL + "minQualifiedCardinality" -> {
          return count(Op.MIN, Op.DATA_MIN, part, on, parts);
        }
        case OWL + "maxCardinality", OWL + "maxQualifiedCardinality" -> {
          return count(Op.MAX, Op.DATA_MAX, part, on, parts);
        }
        case OWL + "cardinality", OWL + "qualifiedCardinality" -> {
          return count(Op.EXACT, Op.DATA_EXACT, part, on, parts);
        }
        default -> {}
      }
    }
    throw new Unfit();
  }

  private boolean isData(Triple on, Triple filler) {
    return kinds.isDataRange(filler)
        || (!filler.hasLiteral()
            && filler.to().isBlank
            && kinds.isOnlyData(on.object())
            && !graph.isTyped(filler.to(), OWL + "Class")
            && RdfGraph.find(filler.to().parts, OWL + "onProperty") == null);
  }

  private Node count(Op ofRole, Op ofData, Triple bound, Triple on, List<Triple> parts)
      throws Unfit, InputException {
    Node number = terms.number(Integer.parseInt(bound.object().strip()));
    Triple range = RdfGraph.find(parts, OWL + "onDataRange");
    Triple filler = range != null ? range : RdfGraph.find(parts, OWL + "onClass");
    if (range != null || (filler == null ? kinds.isOnlyData(on.object()) : isData(on, filler))) {
      return terms.of(
          ofData,
          number,
          object(on, 'D'),
          filler == null ? terms.name(RDFS + "Literal") : object(filler, 'T'));
    }
    return terms.of(
        ofRole, number, object(on, 'R'), filler == null ? terms.thing : object(filler, 'C'));
  }

  Node literal(Triple triple) throws Unfit {
    String language = triple.language();
    if (language == null) {
      throw new Unfit();
    }
    String lexical = triple.object();
    String datatype = Objects.requireNonNullElse(triple.datatype(), XSD + "string");
    if (datatype.equals(RDF + "PlainLiteral") || datatype.equals(RDF + "langString")) {
      int sign = language.isEmpty() ? lexical.lastIndexOf('@') : -1;
      language = sign < 0 ? language : lexical.substring(sign + 1);
      lexical = sign < 0 ? lexical : lexical.substring(0, sign);
      datatype = XSD + "string";
    }
    return terms.literal(
        usualSpelling(lexical, datatype), datatype, language.toLowerCase(Locale.ROOT));
  }

  /** Spells a value as OWL API does, so that a report shows what would be written. */
  private static String usualSpelling(String lexical, String datatype) {
    String bare = lexical.strip();
    String number = "[+-]?(\\d{1,30}\\.?\\d*|\\.\\d+)([eE](-\\d+|\\+?\\d))?";
    return switch (datatype) {
      case XSD + "boolean" ->
          bare.matches("true|1") ? "true" : bare.matches("false|0") ? "false" : lexical;
      case XSD + "integer" ->
          lexical.matches("[+-]\\d{1,9}") ? Integer.toString(Integer.parseInt(lexical)) : lexical;
      case XSD + "float" ->
          bare.matches(number) && Float.isFinite(Float.parseFloat(bare))
              ? Float.toString(Float.parseFloat(bare))
              : lexical;
      case XSD + "double" ->
          bare.matches(number) ? Double.toString(Double.parseDouble(bare)) : lexical;
      default -> lexical;
    };
  }

  /** Returns the one triple that gives a part of a rule or of a negative assertion. */
  Triple part(Triple whole, Resource node, String predicate) throws Unfit, InputException {
    List<Triple> found = graph.with(node, predicate);
    if (found.isEmpty()) {
      throw graph.document.errorAtByte(
          whole.offset(), "an axiom or a rule lacks a part: " + Triple.show(predicate));
    }
    require(found.size() == 1);
    return found.get(0);
  }

  /** Returns the body or the head of a rule. One that is not stated is empty. */
  Node atoms(Op op, Resource rule, String predicate) throws Unfit, InputException {
    List<Triple> lists = graph.with(rule, predicate);
    require(lists.size() <= 1);
    List<Node> atoms = new ArrayList<>();
    for (Triple item : lists.isEmpty() ? lists : list(lists.get(0))) {
      Node atom = atom(item, resource(item));
      if (!atoms.contains(atom)) {
        atoms.add(atom);
      }
    }
    return terms.of(op, atoms.toArray(new Node[0]));
  }

  private Node atom(Triple item, Resource node) throws Unfit, InputException {
    for (Triple type : graph.with(node, Triple.TYPE)) {
      switch (type.object()) {
        case SWRL + "ClassAtom" -> {
          return terms.of(
              Op.CLASS_ATOM,
              object(part(item, node, SWRL + "classPredicate"), 'C'),
              argument(item, 1, 'I'));
        }
        case SWRL + "DataRangeAtom" -> {
          return terms.of(
              Op.RANGE_ATOM,
              object(part(item, node, SWRL + "dataRange"), 'T'),
              argument(item, 1, 'L'));
        }
        case SWRL + "IndividualPropertyAtom" -> {
          return terms.of(
              Op.ROLE_ATOM,
              object(part(item, node, SWRL + "propertyPredicate"), 'R'),
              argument(item, 1, 'I'),
              argument(item, 2, 'I'));
        }
        case SWRL + "DatavaluedPropertyAtom" -> {
          return terms.of(
              Op.DATA_ATOM,
              object(part(item, node, SWRL + "propertyPredicate"), 'D'),
              argument(item, 1, 'I'),
              argument(item, 2, 'L'));
        }
        case SWRL + "SameIndividualAtom", SWRL + "DifferentIndividualsAtom" -> {
          return terms.of(
              type.object().equals(SWRL + "SameIndividualAtom") ? Op.SAME_ATOM : Op.DIFFERENT_ATOM,
              argument(item, 1, 'I'),
              argument(item, 2, 'I'));
        }
        case SWRL + "BuiltinAtom" -> {
          List<Node> args =
              new ArrayList<>(
                  List.of(terms.name(resource(part(item, node, SWRL + "builtin")).name())));
          for (Triple argument : list(part(item, node, SWRL + "arguments"))) {
            args.add(argument(argument, 'L'));
          }
          return terms.of(Op.BUILT_IN_ATOM, args.toArray(new Node[0]));
        }
        default -> {}
      }
    }
    throw graph.document.errorAtByte(item.offset(), "an atom of a rule lacks its type");
  }

  private Node argument(Triple item, int place, char sort) throws Unfit, InputException {
    return argument(part(item, item.to(), SWRL + "argument" + place), sort);
  }

  private Node argument(Triple triple, char sort) throws Unfit, InputException {
    String node = triple.object();
    if (!triple.hasLiteral()
        && (kinds.variables.contains(node) || graph.isTyped(triple.to(), SWRL + "Variable"))) {
      return terms.of(
          Op.VARIABLE,
          terms.name(Triple.isBlank(node) ? "urn:swrl:var#" + node.substring(2) : node));
    }
    return object(triple, sort);
  }
}
