package dev.wherefore.owl.internal.read.outline;

import static java.util.Objects.requireNonNull;

import dev.wherefore.owl.internal.syntax.Ontology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;

/** Operands that a disjointness states twice. OWL API's Manchester parser gathers them in sets. */
public final class Repeats {
  /** An operand that is no name starts with this. */
  static final String EXPRESSION = "(";

  static final String UNION = "DisjointUnion";
  static final String PROPERTIES = "DisjointProperties";

  /** What is left of a statement in a set. The kind of a disjoint union holds its class. */
  private record Collapsed(String kind, Set<String> operands) {}

  private final Map<Collapsed, Set<List<String>>> statements = new HashMap<>();
  private final Set<String> lost = new LinkedHashSet<>();

  /** Returns the IRI that a word stands for, and any other word as an expression. */
  static String iri(String word, Map<String, String> prefixes) {
    if (word.startsWith("<") && word.endsWith(">")) {
      return word.substring(1, word.length() - 1);
    }
    int end = word.indexOf(':') + 1;
    String prefix = prefixes.get(end == 0 ? ":" : word.substring(0, end));
    return prefix == null || word.isEmpty() || word.startsWith("'")
        ? EXPRESSION + word
        : prefix + word.substring(end);
  }

  /** Takes an axiom's keyword, and its arguments as IRIs or expressions. */
  void note(String keyword, List<String> arguments) {
    boolean isUnion = keyword.equals(UNION);
    List<String> operands = arguments.stream().skip(isUnion ? 1 : 0).sorted().toList();
    Set<String> distinct = new TreeSet<>(operands);
    if (distinct.stream().noneMatch(operand -> operand.startsWith(EXPRESSION))) {
      String kind = isUnion ? UNION + arguments.get(0) : keyword;
      statements
          .computeIfAbsent(new Collapsed(kind, distinct), unused -> new HashSet<>())
          .add(operands);
    } else if (distinct.size() < operands.size() && (isUnion || distinct.size() > 1)) {
      lost.add(
          distinct.stream()
              .map(operand -> operand.startsWith(EXPRESSION) ? "..." : Ontology.shortName(operand))
              .collect(Collectors.joining(" ", "the repeat in " + keyword + "(", ")")));
    }
  }

  /** Puts the repeats back, and returns those that it cannot, in words. */
  public Set<String> restore(OWLOntology parsed) {
    OWLDataFactory data = parsed.getOWLOntologyManager().getOWLDataFactory();
    for (var axiom : parsed.axioms(AxiomType.DISJOINT_CLASSES).toList()) {
      restore(
          parsed,
          axiom,
          "DisjointClasses",
          axiom.getOperandsAsList(),
          all -> data.getOWLDisjointClassesAxiom(all, axiom.annotationsAsList()));
    }
    for (var axiom : parsed.axioms(AxiomType.DISJOINT_UNION).toList()) {
      restore(
          parsed,
          axiom,
          UNION + axiom.getOWLClass().getIRI(),
          axiom.classExpressions().toList(),
          all ->
              data.getOWLDisjointUnionAxiom(axiom.getOWLClass(), all, axiom.annotationsAsList()));
    }
    for (var axiom : parsed.axioms(AxiomType.DIFFERENT_INDIVIDUALS).toList()) {
      restore(
          parsed,
          axiom,
          "DifferentIndividuals",
          axiom.getOperandsAsList(),
          all -> data.getOWLDifferentIndividualsAxiom(all, axiom.annotationsAsList()));
    }
    for (var axiom : parsed.axioms(AxiomType.DISJOINT_OBJECT_PROPERTIES).toList()) {
      restore(
          parsed,
          axiom,
          PROPERTIES,
          axiom.getOperandsAsList(),
          all -> data.getOWLDisjointObjectPropertiesAxiom(all, axiom.annotationsAsList()));
    }
    for (var axiom : parsed.axioms(AxiomType.DISJOINT_DATA_PROPERTIES).toList()) {
      restore(
          parsed,
          axiom,
          PROPERTIES,
          axiom.getOperandsAsList(),
          all -> data.getOWLDisjointDataPropertiesAxiom(all, axiom.annotationsAsList()));
    }
    return lost;
  }

  private <T extends OWLObject> void restore(
      OWLOntology parsed,
      OWLAxiom axiom,
      String kind,
      List<T> operands,
      Function<List<T>, OWLAxiom> build) {
    Map<String, T> byName = new HashMap<>();
    operands.forEach(
        operand ->
            byName.put(
                operand instanceof OWLEntity entity ? entity.getIRI().toString() : EXPRESSION,
                operand));
    List<OWLAxiom> stated = new ArrayList<>();
    for (List<String> names :
        statements.getOrDefault(new Collapsed(kind, byName.keySet()), Set.of())) {
      stated.add(
          build.apply(names.stream().map(name -> requireNonNull(byName.get(name))).toList()));
    }
    if (stated.isEmpty() && operands.size() == 1 && !kind.startsWith(UNION)) {
      // The syntaxes ask for two operands, so a single one was stated twice.
      stated.add(build.apply(List.of(operands.get(0), operands.get(0))));
    }
    if (!stated.isEmpty() && !stated.equals(List.of(axiom))) {
      parsed.remove(axiom);
      parsed.add(stated);
    }
  }
}
