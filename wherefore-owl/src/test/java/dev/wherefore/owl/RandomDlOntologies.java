package dev.wherefore.owl;

import static dev.wherefore.owl.RandomOntologies.DATA;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;

/** Small seeded ontologies in OWL 2 DL, in which classes are often unsatisfiable. */
final class RandomDlOntologies {
  private final Random random;
  private final boolean onlyEl;

  RandomDlOntologies(long seed, boolean onlyEl) {
    random = new Random(seed);
    this.onlyEl = onlyEl;
  }

  List<OWLAxiom> axioms(int count) {
    return Stream.generate(this::axiom).distinct().limit(count).toList();
  }

  OWLAxiom question() {
    return switch (random.nextInt(6)) {
      case 0 -> DATA.getOWLClassAssertionAxiom(named(), individual());
      case 1 -> DATA.getOWLObjectPropertyRangeAxiom(role(), named());
      case 2 -> Hermit.empty(named());
      default -> DATA.getOWLSubClassOfAxiom(named(), expression(1));
    };
  }

  private OWLAxiom axiom() {
    return switch (random.nextInt(onlyEl ? 20 : 30)) {
      case 0, 1, 2 ->
          DATA.getOWLDisjointClassesAxiom(
              RandomOntologies.named(random.nextInt(2)),
              RandomOntologies.named(2 + random.nextInt(2)));
      case 3, 4 -> DATA.getOWLEquivalentClassesAxiom(named(), expression(1));
      case 5 -> DATA.getOWLObjectPropertyDomainAxiom(role(), named());
      case 6 -> DATA.getOWLObjectPropertyRangeAxiom(role(), named());
      case 7 -> DATA.getOWLSubObjectPropertyOfAxiom(role(), role());
      case 8 -> DATA.getOWLSubClassOfAxiom(expression(1), expression(1));
      case 20, 21 -> DATA.getOWLInverseObjectPropertiesAxiom(role(), role());
      case 22 -> DATA.getOWLFunctionalObjectPropertyAxiom(role());
      case 23 -> DATA.getOWLSymmetricObjectPropertyAxiom(role());
      case 24, 25 -> DATA.getOWLClassAssertionAxiom(expression(1), individual());
      case 26 -> DATA.getOWLObjectPropertyAssertionAxiom(role(), individual(), individual());
      case 27 -> DATA.getOWLDataPropertyDomainAxiom(DATA.getOWLDataProperty("urn:t#d"), named());
      case 28 -> DATA.getOWLFunctionalDataPropertyAxiom(DATA.getOWLDataProperty("urn:t#d"));
      default -> DATA.getOWLSubClassOfAxiom(named(), expression(random.nextInt(3)));
    };
  }

  private OWLClassExpression expression(int depth) {
    if (depth == 0) {
      return named();
    }
    return switch (random.nextInt(onlyEl ? 6 : 16)) {
      case 0, 1 -> DATA.getOWLObjectSomeValuesFrom(role(), expression(depth - 1));
      case 2 -> DATA.getOWLObjectIntersectionOf(named(), expression(depth - 1));
      case 6, 7 -> DATA.getOWLObjectAllValuesFrom(role(), expression(depth - 1));
      case 8 -> DATA.getOWLObjectUnionOf(named(), expression(depth - 1));
      case 9, 10 -> DATA.getOWLObjectComplementOf(expression(depth - 1));
      case 11 -> DATA.getOWLObjectMinCardinality(random.nextInt(3), role(), named());
      case 12 -> DATA.getOWLObjectMaxCardinality(random.nextInt(2), role(), named());
      case 13 ->
          random.nextBoolean()
              ? DATA.getOWLObjectOneOf(individual())
              : DATA.getOWLObjectHasValue(role(), individual());
      case 14 ->
          DATA.getOWLDataHasValue(
              DATA.getOWLDataProperty("urn:t#d"), DATA.getOWLLiteral(random.nextInt(2)));
      default -> named();
    };
  }

  private OWLClass named() {
    return RandomOntologies.named(random.nextInt(RandomOntologies.CLASSES));
  }

  private OWLObjectProperty role() {
    return DATA.getOWLObjectProperty("urn:t#r" + random.nextInt(2));
  }

  private OWLNamedIndividual individual() {
    return DATA.getOWLNamedIndividual("urn:t#i" + random.nextInt(2));
  }
}
