package dev.wherefore.cli.report.html;

import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.Entity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Turns axioms into the links of {@code graph.js}. Classes, individuals and values are nodes, a
 * nested expression is a node without a name, and properties label the edges.
 */
final class AxiomLinks {
  private static final String DEFINED = "\u2261 ";

  /** Tells apart the nodes of one page that have the same label. */
  private final Map<Term, Integer> numbers = new HashMap<>();

  private final Map<String, String> labels = new HashMap<>();
  private final List<List<String>> links = new ArrayList<>();

  List<List<String>> of(Axiom axiom) {
    for (Entity entity : axiom.entities()) {
      labels.put("<" + entity.iri() + ">", entity.label());
    }
    links.clear();
    Term term = Term.parse(axiom.toString());
    if (!ofClasses(term)) {
      ofProperties(term);
    }
    return links.stream().distinct().toList();
  }

  private boolean ofClasses(Term axiom) {
    List<Term> args = axiom.args();
    List<Term> rest = args.stream().skip(1).toList();
    switch (axiom.head()) {
      case "SubClassOf" -> describe(node(args.get(0)), args.get(1), "");
      case "ClassAssertion" -> describe(node(args.get(1)), args.get(0), "");
      case "EquivalentClasses" -> {
        String first = node(args.get(0));
        for (Term other : rest) {
          if (other.isLeaf()) {
            link(first, node(other), "same", "equivalent to");
          } else {
            describe(first, other, DEFINED);
          }
        }
      }
      case "DisjointClasses" -> apart(args, "disjoint with");
      case "DisjointUnion" -> {
        describe(node(args.get(0)), new Term("ObjectUnionOf", rest), DEFINED);
        apart(rest, "disjoint with");
      }
      case "DifferentIndividuals" -> apart(args, "different from");
      case "SameIndividual" ->
          rest.forEach(other -> link(node(args.get(0)), node(other), "same", "same as"));
      case "ObjectPropertyAssertion", "DataPropertyAssertion" ->
          relate(node(args.get(1)), args.get(0), node(args.get(2)), text(args.get(0)));
      case "NegativeObjectPropertyAssertion", "NegativeDataPropertyAssertion" ->
          link(node(args.get(1)), node(args.get(2)), "not", "not " + text(args.get(0)));
      default -> {
        return false;
      }
    }
    return true;
  }

  /** These have no edge of their own, but for a domain or range, which they may pass on. */
  private void ofProperties(Term axiom) {
    switch (axiom.head()) {
      case "ObjectPropertyDomain", "DataPropertyDomain" ->
          link(end(axiom.arg(0), true), node(axiom.arg(1)), "", "domain of " + text(axiom.arg(0)));
      case "ObjectPropertyRange", "DataPropertyRange" ->
          link(end(axiom.arg(0), false), node(axiom.arg(1)), "", "range of " + text(axiom.arg(0)));
      case "SubObjectPropertyOf", "SubDataPropertyOf" -> include(axiom.arg(0), axiom.arg(1));
      case "EquivalentObjectProperties", "EquivalentDataProperties" -> {
        for (int i = 0; i < axiom.args().size(); i++) {
          include(axiom.arg(i), axiom.arg((i + 1) % axiom.args().size()));
        }
      }
      case "InverseObjectProperties", "SymmetricObjectProperty" -> {
        Term last = axiom.arg(axiom.args().size() - 1);
        Term inverse = new Term("ObjectInverseOf", List.of(last));
        include(axiom.arg(0), inverse);
        include(inverse, axiom.arg(0));
      }
      default -> {}
    }
  }

  private void include(Term sub, Term sup) {
    List<Term> chain = sub.head().equals("ObjectPropertyChain") ? sub.args() : List.of(sub);
    link(end(chain.get(0), true), end(sup, true), "hidden", "");
    link(end(chain.get(chain.size() - 1), false), end(sup, false), "hidden", "");
  }

  private void apart(List<Term> operands, String label) {
    operands.forEach(operand -> link(node(operand), "", "apart", label));
  }

  /** Adds the edges that say of a node what an expression says. */
  private void describe(String subject, Term type, String mark) {
    List<Term> args = type.args();
    String construct = type.head().replaceFirst("^(Object|Data)", "");
    switch (construct) {
      case "IntersectionOf" -> args.forEach(part -> describe(subject, part, mark));
      case "UnionOf", "OneOf" -> {
        for (int i = 0; i < args.size(); i++) {
          String word = args.size() == 1 ? "is" : i == 0 ? "either" : "or";
          link(subject, node(args.get(i)), "", mark + word);
        }
      }
      case "ComplementOf" -> link(subject, node(args.get(0)), "not", mark + "is not");
      case "SomeValuesFrom", "HasValue" -> {
        String word = construct.equals("HasValue") ? " value" : " some";
        relate(subject, args.get(0), node(args.get(1)), mark + text(args.get(0)) + word);
      }
      case "AllValuesFrom" ->
          link(subject, node(args.get(1)), "", mark + text(args.get(0)) + " only");
      case "HasSelf" -> relate(subject, args.get(0), subject, mark + text(args.get(0)) + " Self");
      case "MinCardinality", "MaxCardinality", "ExactCardinality" -> {
        String word = construct.replace("Cardinality", "").replace("Exact", "Exactly");
        String label =
            mark
                + text(args.get(1))
                + " "
                + word.toLowerCase(Locale.ROOT)
                + " "
                + text(args.get(0));
        if (word.equals("Max") || args.get(0).head().equals("0")) {
          link(subject, node(args.get(2)), "", label);
        } else {
          relate(subject, args.get(1), node(args.get(2)), label);
        }
      }
      default -> link(subject, node(type), "", mark + "is a");
    }
  }

  private void relate(String subject, Term property, String object, String label) {
    link(subject, object, "", label);
    link(subject, end(property, true), "hidden", "");
    link(object, end(property, false), "hidden", "");
  }

  private String node(Term term) {
    boolean named = term.isLeaf() || term.head().equals("DatatypeRestriction");
    String node = (named ? text(term) : "") + "\0" + number(term);
    if (!named) {
      describe(node, term, "");
    }
    return node;
  }

  /** Returns what stands for all subjects of a property, or for all its objects. */
  private String end(Term property, boolean subjects) {
    return property.isLeaf()
        ? (subjects ? "\1s" : "\1o") + number(property)
        : end(property.arg(0), !subjects);
  }

  private int number(Term term) {
    return numbers.computeIfAbsent(term, unused -> numbers.size());
  }

  private String text(Term term) {
    if (term.isLeaf()) {
      return labels.getOrDefault(
          term.head(), term.head().replaceFirst("^owl:|\\^\\^xsd:\\w+$", ""));
    }
    return term.head().equals("ObjectInverseOf")
        ? "inverse " + text(term.arg(0))
        : String.join(" ", term.args().stream().map(this::text).toList());
  }

  private void link(String from, String to, String kind, String label) {
    links.add(List.of(from, to, kind, label));
  }
}
