package dev.wherefore.owl;

import dev.wherefore.owl.internal.read.LeanManager;
import java.util.Collection;
import java.util.List;
import org.semanticweb.HermiT.Configuration;
import org.semanticweb.HermiT.ReasonerFactory;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLNegativeDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLSameIndividualAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** HermiT on whole sets of axioms, as the judge of entailments in OWL 2 DL. */
final class Hermit {
  static final OWLReasonerFactory FACTORY = new ReasonerFactory();

  private static final long TIMEOUT_MILLIS = 20_000;

  private Hermit() {}

  static List<OWLAxiom> entailed(Collection<OWLAxiom> axioms, List<OWLAxiom> questions) {
    OWLOntology ontology = new LeanManager().newOntology();
    // In a negative assertion, HermiT compares literals by their spelling.
    axioms.forEach(
        axiom ->
            ontology.add(
                axiom instanceof OWLNegativeDataPropertyAssertionAxiom denial
                        && denial.getSubject().isNamed()
                    ? denial.asOWLSubClassOfAxiom()
                    : axiom));
    questions.stream()
        .flatMap(OWLAxiom::signature)
        .forEach(name -> ontology.add(LeanManager.DATA.getOWLDeclarationAxiom(name)));
    // HermiT gives a built-in property its meaning only if an axiom mentions it.
    for (OWLAxiom question : questions) {
      question
          .objectPropertiesInSignature()
          .filter(OWLEntity::isBuiltIn)
          .map(LeanManager.DATA::getOWLSymmetricObjectPropertyAxiom)
          .forEach(ontology::add);
      question
          .dataPropertiesInSignature()
          .filter(OWLEntity::isBottomEntity)
          .map(LeanManager.DATA::getOWLFunctionalDataPropertyAxiom)
          .forEach(ontology::add);
    }
    Configuration settings = new Configuration();
    settings.ignoreUnsupportedDatatypes = true;
    settings.individualTaskTimeout = TIMEOUT_MILLIS;
    OWLReasoner reasoner = FACTORY.createReasoner(ontology, settings);
    try {
      return questions.stream()
          .filter(one -> !reasoner.isConsistent() || entails(reasoner, one))
          .toList();
    } finally {
      reasoner.dispose();
    }
  }

  private static boolean entails(OWLReasoner reasoner, OWLAxiom question) {
    if (question instanceof OWLSubClassOfAxiom sub && sub.getSuperClass().isOWLNothing()) {
      return !reasoner.isSatisfiable(sub.getSubClass());
    }
    // Its own test of sameness may loop for ever.
    if (question instanceof OWLSameIndividualAxiom same
        && same.getAnonymousIndividuals().isEmpty()) {
      return same.asOWLSubClassOfAxioms().stream().allMatch(reasoner::isEntailed);
    }
    // Its own test for the instances of a named class errs where individuals may be equal.
    return reasoner.isEntailed(
        question instanceof OWLClassAssertionAxiom type ? type.asOWLSubClassOfAxiom() : question);
  }

  static boolean entails(Collection<OWLAxiom> axioms, OWLAxiom question) {
    return !entailed(axioms, List.of(question)).isEmpty();
  }

  static OWLAxiom empty(OWLClassExpression name) {
    return LeanManager.DATA.getOWLSubClassOfAxiom(name, LeanManager.DATA.getOWLNothing());
  }

  static <T> List<T> without(Collection<T> all, Collection<T> removed) {
    return all.stream().filter(one -> !removed.contains(one)).toList();
  }
}
