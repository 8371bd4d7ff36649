package dev.wherefore.owl;

import java.util.Collection;
import java.util.List;
import org.semanticweb.elk.owlapi.ElkReasonerFactory;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/** ELK as the judge of entailments. */
final class Elk {
  private Elk() {}

  static List<Boolean> entails(Collection<OWLAxiom> axioms, List<OWLAxiom> questions) {
    OWLReasoner reasoner = new ElkReasonerFactory().createReasoner(RandomOntologies.of(axioms));
    try {
      boolean inconsistent = !reasoner.isConsistent();
      return questions.stream()
          .map(question -> inconsistent || reasoner.isEntailed(question))
          .toList();
    } finally {
      reasoner.dispose();
    }
  }

  static boolean entails(Collection<OWLAxiom> axioms, OWLAxiom question) {
    return entails(axioms, List.of(question)).get(0);
  }
}
