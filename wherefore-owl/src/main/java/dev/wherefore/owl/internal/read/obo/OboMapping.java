package dev.wherefore.owl.internal.read.obo;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.FunctionalParser;
import dev.wherefore.owl.internal.read.Losses;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** OBO 1.4's mapping from stanzas to axioms. */
public final class OboMapping {
  private final OboFile file;
  private final Ontology ontology;
  private final Terms terms;
  private final OboIds ids;
  private final Map<String, Node> names = new HashMap<>();
  private final Map<String, Node> relations = new HashMap<>();
  private final Set<Node> annotating = new HashSet<>();
  private final List<Clause> macros = new ArrayList<>();

  /** By property: a literal value of an instance, in words. It was taken for an annotation. */
  private final Map<Node, String> literalFacts = new LinkedHashMap<>();

  private final @Nullable String view;

  public OboMapping(OboFile file, List<OboFile> closure, Ontology ontology) {
    this.file = file;
    this.ontology = ontology;
    terms = ontology.terms;
    ids = new OboIds(file, closure);
    view = OboFile.value(file.header, "logical-definition-view-relation");
  }

  /** Adds the file's axioms, labels and id spaces to the ontology. */
  public void read(String base) throws IOException {
    ids.spaces.forEach(ontology::addIdSpace);
    for (Clause clause : file.header) {
      if (clause.tag().startsWith("treat-xrefs-as-")) {
        macros.add(clause);
      } else if (clause.tag().equals("owl-axioms") && !clause.first().isEmpty()) {
        FunctionalParser.readEmbedded(
            clause.first(), file.document.name(), base, clause.line(), ontology, this::add);
      }
    }
    for (Map.Entry<String, List<Clause>> typedef : file.typedefs.entrySet()) {
      if ("true".equals(OboFile.value(typedef.getValue(), "is_metadata_tag"))) {
        annotating.add(relation(typedef.getKey()));
      }
    }
    for (Map.Entry<String, List<Clause>> typedef : file.typedefs.entrySet()) {
      typedef(typedef.getKey(), typedef.getValue());
    }
    for (Map.Entry<String, List<Clause>> term : file.terms.entrySet()) {
      term(name(term.getKey()), term.getValue());
    }
    for (Map.Entry<String, List<Clause>> instance : file.instances.entrySet()) {
      instance(name(instance.getKey()), instance.getValue());
    }
  }

  /** Reports what was left out, once every file has given its names their kinds. */
  public void report() {
    literalFacts.forEach(
        (property, fact) -> {
          if (property.isUsedAs('D') || property.isUsedAs('R')) {
            file.lost.add(fact);
          }
        });
    Losses.report(ontology, "clauses", file.document, "that are not translated", file.lost);
  }

  private void term(Node term, List<Clause> clauses) throws InputException {
    term.useAs('C');
    List<Node> conjuncts = new ArrayList<>(0);
    List<Node> disjuncts = new ArrayList<>(0);
    for (Clause clause : clauses) {
      switch (clause.tag()) {
        case "is_a" -> add(terms.of(Op.SUB_CLASS, subject(term, clause), name(clause.first())));
        case "equivalent_to" ->
            add(terms.of(Op.EQUIVALENT, subject(term, clause), name(clause.first())));
        case "disjoint_from" ->
            add(terms.of(Op.DISJOINT, subject(term, clause), name(clause.first())));
        case "relationship" -> {
          if (!annotating.contains(relation(clause.first()))) {
            add(terms.of(Op.SUB_CLASS, subject(term, clause), restriction(clause)));
          }
        }
        case "intersection_of" ->
            conjuncts.add(clause.ids().size() == 1 ? name(clause.first()) : restriction(clause));
        case "union_of" -> disjuncts.add(name(clause.first()));
        default -> describe(term, 'C', clause);
      }
    }
    if (!conjuncts.isEmpty()) {
      add(terms.of(Op.EQUIVALENT, term, terms.of(Op.AND, conjuncts.toArray(new Node[0]))));
    }
    if (!disjuncts.isEmpty()) {
      add(terms.of(Op.EQUIVALENT, term, terms.of(Op.OR, disjuncts.toArray(new Node[0]))));
    }
  }

  /** Returns a term, as far as a clause's qualifiers narrow it. */
  private Node subject(Node term, Clause clause) {
    String relation = clause.qualifiers().getOrDefault("gci_relation", "");
    String filler = clause.qualifiers().getOrDefault("gci_filler", "");
    return relation.isEmpty() || filler.isEmpty()
        ? term
        : terms.of(Op.AND, term, some(relation, filler));
  }

  private Node restriction(Clause clause) throws InputException {
    if (clause.qualifiers().isEmpty()) {
      return some(clause.first(), clause.last());
    }
    Node role = relation(clause.first());
    Node filler = name(clause.last());
    int exact = count(clause, "cardinality");
    int least = count(clause, "minCardinality");
    int most = count(clause, "maxCardinality");
    if (exact > 0) {
      return bound(Op.EXACT, exact, role, filler);
    } else if (exact == 0 || most == 0) {
      Node none = terms.of(Op.ALL, role, terms.of(Op.NOT, filler));
      return least > 0 ? terms.of(Op.AND, bound(Op.MIN, least, role, filler), none) : none;
    } else if (least >= 0 && most >= 0) {
      return terms.of(
          Op.AND, bound(Op.MIN, least, role, filler), bound(Op.MAX, most, role, filler));
    } else if (least >= 0 || most >= 0) {
      return bound(least >= 0 ? Op.MIN : Op.MAX, Math.max(least, most), role, filler);
    } else if (!Boolean.parseBoolean(clause.qualifiers().get("all_only"))) {
      return some(clause.first(), clause.last());
    }
    Node only = terms.of(Op.ALL, role, filler);
    return Boolean.parseBoolean(clause.qualifiers().get("all_some"))
        ? terms.of(Op.AND, terms.of(Op.SOME, role, filler), only)
        : only;
  }

  private Node bound(Op op, int count, Node role, Node filler) {
    return terms.of(op, terms.number(count), role, filler);
  }

  /** Returns -1 if the clause lacks the qualifier. */
  private int count(Clause clause, String qualifier) throws InputException {
    String value = clause.qualifiers().get(qualifier);
    if (value != null && !value.matches("\\+?0*\\d{1,9}")) {
      throw error(clause, qualifier + " must be a whole number, but is '" + value + "'");
    }
    return value == null ? -1 : Integer.parseInt(value);
  }

  private Node some(String relation, String id) {
    Node filler = name(id);
    filler.useAs('C');
    boolean ofClasses =
        "true"
            .equals(
                OboFile.value(file.typedefs.getOrDefault(relation, List.of()), "is_class_level"));
    return terms.of(ofClasses ? Op.VALUE : Op.SOME, relation(relation), filler);
  }

  private void typedef(String id, List<Clause> clauses) throws InputException {
    Node role = relation(id);
    boolean annotates = "true".equals(OboFile.value(clauses, "is_metadata_tag"));
    role.useAs(annotates ? 'A' : 'R');
    for (Clause clause : clauses) {
      if (clause.tag().startsWith("is_") && !clause.tag().equals("is_a")) {
        if (!clause.first().equals("true") && !clause.first().equals("false")) {
          throw error(clause, "expected true or false, found '" + clause.first() + "'");
        }
        if (!annotates && clause.first().equals("true")) {
          trait(role, clause.tag());
        }
      } else if (!annotates) {
        relate(role, clause);
      } else if (clause.tag().equals("name")) {
        describe(role, 'A', clause);
      }
    }
  }

  private void trait(Node role, String tag) {
    switch (tag) {
      case "is_transitive" -> add(terms.of(Op.TRANSITIVE, role));
      case "is_reflexive" -> add(terms.of(Op.REFLEXIVE, role));
      case "is_symmetric" -> add(terms.of(Op.SYMMETRIC, role));
      case "is_asymmetric" -> add(terms.of(Op.ASYMMETRIC, role));
      case "is_functional" -> add(terms.of(Op.FUNCTIONAL, role));
      case "is_inverse_functional" -> add(terms.of(Op.INVERSE_FUNCTIONAL, role));
      case "is_metadata_tag", "is_class_level" -> {}
      default -> throw new IllegalStateException(tag);
    }
  }

  private void relate(Node role, Clause clause) {
    String value = clause.first();
    switch (clause.tag()) {
      case "is_a" -> add(terms.of(Op.SUB_ROLE, role, relation(value)));
      case "equivalent_to" -> add(terms.of(Op.EQUIVALENT_ROLES, role, relation(value)));
      case "disjoint_from" -> add(terms.of(Op.DISJOINT_ROLES, role, relation(value)));
      case "inverse_of" -> add(terms.of(Op.INVERSE_ROLES, role, relation(value)));
      case "domain" -> add(terms.of(Op.DOMAIN, role, name(value)));
      case "range" -> add(terms.of(Op.RANGE, role, name(value)));
      case "transitive_over" ->
          add(terms.of(Op.SUB_ROLE, terms.of(Op.CHAIN, role, relation(value)), role));
      case "holds_over_chain", "equivalent_to_chain" ->
          add(
              terms.of(
                  Op.SUB_ROLE, terms.of(Op.CHAIN, relation(value), relation(clause.last())), role));
      // Between relations, it only annotates.
      case "relationship" -> {}
      default -> describe(role, 'R', clause);
    }
  }

  private void instance(Node instance, List<Clause> clauses) {
    instance.useAs('I');
    for (Clause clause : clauses) {
      switch (clause.tag()) {
        case "instance_of" -> add(terms.of(Op.TYPE, name(clause.first()), instance));
        case "relationship", "property_value" -> {
          Node property = relation(clause.first());
          if (annotating.contains(property)
              || Ontology.STANDARD_PREFIXES.values().stream().anyMatch(property.text::startsWith)) {
            continue;
          } else if (clause.ids().size() == 2 && !clause.last().contains(" ")) {
            add(terms.of(Op.FACT, property, instance, name(clause.last())));
          } else {
            literalFacts.putIfAbsent(
                property, "the " + clause.first() + " of " + Ontology.shortName(instance.text));
          }
        }
        default -> describe(instance, 'I', clause);
      }
    }
  }

  private void describe(Node entity, char sort, Clause clause) {
    String value = clause.first();
    switch (clause.tag()) {
      case "name" -> {
        if (!value.isEmpty()) {
          ontology.label(entity, value, "");
        }
      }
      case "alt_id" -> {
        if (sort != 'I') {
          name(value).useAs(sort);
        }
      }
      case "xref" -> {
        for (Clause macro : macros) {
          String kind = macro.tag().substring("treat-xrefs-as-".length());
          if (value.startsWith(macro.first() + ":")
              && (sort == 'I'
                  || value.contains(" ")
                  || !(sort == 'C'
                      ? expands(kind, macro.ids(), entity, value)
                      : expands(kind, entity, relation(value))))) {
            file.lost.add(macro.tag() + " for the xref " + value);
          }
        }
      }
      default -> throw new IllegalStateException(clause.tag());
    }
  }

  private boolean expands(String kind, List<String> words, Node term, String xref) {
    Node other = name(xref);
    Node axiom =
        switch (kind + "/" + words.size()) {
          case "equivalent/1" -> terms.of(Op.EQUIVALENT, term, other);
          case "is_a/1" -> terms.of(Op.SUB_CLASS, term, other);
          case "has-subclass/1" -> terms.of(Op.SUB_CLASS, other, term);
          case "relationship/2" -> terms.of(Op.SUB_CLASS, term, some(words.get(1), xref));
          case "genus-differentia/3" ->
              terms.of(
                  Op.EQUIVALENT, term, terms.of(Op.AND, other, some(words.get(1), words.get(2))));
          case "reverse-genus-differentia/3" ->
              terms.of(
                  Op.EQUIVALENT, other, terms.of(Op.AND, term, some(words.get(1), words.get(2))));
          default -> null;
        };
    if (axiom != null) {
      ontology.add(axiom, file.document.name());
    }
    return axiom != null;
  }

  private boolean expands(String kind, Node role, Node other) {
    // An xref is also the full id of a relation.
    switch (role.equals(other) ? "itself" : kind) {
      case "itself" -> {}
      case "equivalent" -> add(terms.of(Op.EQUIVALENT_ROLES, role, other));
      case "is_a" -> add(terms.of(Op.SUB_ROLE, role, other));
      case "has-subclass" -> add(terms.of(Op.SUB_ROLE, other, role));
      default -> {
        return false;
      }
    }
    return true;
  }

  private void add(Node axiom) {
    ontology.add(
        view == null || axiom.op != Op.EQUIVALENT ? axiom : viewed(axiom, name(view)),
        file.document.name());
  }

  /** Under a view relation, a definition says that its term has that relation to what follows. */
  private Node viewed(Node equivalence, Node role) {
    Node[] sides = equivalence.args.clone();
    int named = 0;
    for (int i = 0; i < sides.length; i++) {
      named += sides[i].op == Op.NAME ? 1 : 0;
      sides[i] = sides[i].op == Op.NAME ? sides[i] : terms.of(Op.SOME, role, sides[i]);
    }
    return named == 1 ? terms.of(Op.EQUIVALENT, sides) : equivalence;
  }

  private Node name(String id) {
    Node name = names.get(id);
    if (name == null) {
      name = terms.name(ids.iri(id));
      names.put(id, name);
    }
    return name;
  }

  private Node relation(String id) {
    Node relation = relations.get(id);
    if (relation == null) {
      relation = terms.name(ids.relation(id));
      relations.put(id, relation);
    }
    return relation;
  }

  private InputException error(Clause clause, String cause) {
    return new InputException(file.document.name(), clause.line(), cause);
  }
}
