package dev.wherefore.owl;

import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;

/** Small seeded ontologies over every construct for which ELK is complete, and some beyond. */
final class RandomOntologies {
  static final OWLDataFactory DATA = OWLManager.getOWLDataFactory();
  static final int CLASSES = 4;

  private static final OWLOntologyManager MANAGER = OWLManager.createOWLOntologyManager();

  private final Random random;

  /** Ranges exclude chains and assertions, as ELK is not complete for them together. */
  private final boolean withRanges;

  RandomOntologies(long seed) {
    random = new Random(seed);
    withRanges = random.nextInt(3) == 0;
  }

  static OWLOntology of(Collection<OWLAxiom> axioms) {
    try {
      MANAGER.clearOntologies();
      OWLOntology ontology = MANAGER.createOntology(axioms);
      IntStream.range(0, CLASSES).forEach(i -> ontology.add(DATA.getOWLDeclarationAxiom(named(i))));
      return ontology;
    } catch (OWLOntologyCreationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  static OWLClass named(int number) {
    return DATA.getOWLClass("urn:t#C" + number);
  }

  List<OWLAxiom> axioms(int count) {
    return Stream.generate(this::axiom).distinct().limit(count).toList();
  }

  OWLAxiom question() {
    return switch (random.nextInt(8)) {
      case 0 -> DATA.getOWLSubClassOfAxiom(expression(1, true), expression(1, false));
      case 1 -> DATA.getOWLEquivalentClassesAxiom(named(), plain(1));
      case 2 ->
          DATA.getOWLDisjointClassesAxiom(
              named(0), DATA.getOWLObjectSomeValuesFrom(role(), named()));
      case 3 -> DATA.getOWLClassAssertionAxiom(plain(1), individual());
      default -> DATA.getOWLSubClassOfAxiom(named(), named());
    };
  }

  private OWLAxiom axiom() {
    return switch (random.nextInt(30)) {
      case 0, 1, 2, 3 -> DATA.getOWLEquivalentClassesAxiom(named(), plain(2));
      case 4 -> DATA.getOWLDisjointClassesAxiom(named(0), named(1 + random.nextInt(3)), plain(1));
      case 5, 6 -> DATA.getOWLSubObjectPropertyOfAxiom(role(), role());
      case 7 -> DATA.getOWLEquivalentObjectPropertiesAxiom(role(), role());
      case 8 -> DATA.getOWLTransitiveObjectPropertyAxiom(role());
      case 9 -> DATA.getOWLReflexiveObjectPropertyAxiom(role());
      case 10 -> DATA.getOWLObjectPropertyDomainAxiom(role(), plain(1));
      case 11, 12, 13 ->
          withRanges
              ? DATA.getOWLObjectPropertyRangeAxiom(role(), plain(1))
              : DATA.getOWLSubPropertyChainOfAxiom(
                  Stream.generate(this::role).limit(2L + random.nextInt(2)).toList(), role());
      case 14 -> DATA.getOWLClassAssertionAxiom(plain(1), individual());
      case 15 ->
          withRanges
              ? axiom()
              : DATA.getOWLObjectPropertyAssertionAxiom(role(), individual(), individual());
      case 16 ->
          random.nextBoolean()
              ? DATA.getOWLSameIndividualAxiom(individual(0), individual(1))
              : DATA.getOWLDifferentIndividualsAxiom(individual(0), individual(1));
      default -> DATA.getOWLSubClassOfAxiom(expression(1, false), expression(2, true));
    };
  }

  private OWLClassExpression expression(int depth, boolean onTheRight) {
    return switch (random.nextInt(20)) {
      case 0 ->
          onTheRight
              ? DATA.getOWLObjectComplementOf(plain(1))
              : DATA.getOWLObjectUnionOf(named(), plain(1));
      case 1 ->
          onTheRight
              ? DATA.getOWLObjectHasSelf(role())
              : DATA.getOWLObjectOneOf(individual(0), individual(1));
      case 2 -> withRanges ? named() : DATA.getOWLObjectHasValue(role(), individual());
      default -> plain(depth);
    };
  }

  private OWLClassExpression plain(int depth) {
    return switch (random.nextInt(depth == 0 ? 22 : 44)) {
      case 0 -> DATA.getOWLThing();
      case 1 ->
          random.nextInt(3) == 0
              ? DATA.getOWLNothing()
              : DATA.getOWLDataHasValue(
                  DATA.getOWLDataProperty("urn:t#d"), DATA.getOWLLiteral(random.nextInt(2)));
      case 22, 23, 24, 25, 26, 27, 28 ->
          DATA.getOWLObjectIntersectionOf(plain(depth - 1), plain(depth - 1));
      case 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43 ->
          DATA.getOWLObjectSomeValuesFrom(role(), plain(depth - 1));
      default -> named();
    };
  }

  private OWLClass named() {
    return named(random.nextInt(CLASSES));
  }

  private OWLObjectProperty role() {
    return DATA.getOWLObjectProperty("urn:t#r" + random.nextInt(5) / 2);
  }

  private OWLNamedIndividual individual() {
    return individual(random.nextInt(2));
  }

  private static OWLNamedIndividual individual(int number) {
    return DATA.getOWLNamedIndividual("urn:t#i" + number);
  }
}
