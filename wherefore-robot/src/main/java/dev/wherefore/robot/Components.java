package dev.wherefore.robot;

import java.util.List;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLCardinalityRestriction;
import org.semanticweb.owlapi.model.OWLDataComplementOf;
import org.semanticweb.owlapi.model.OWLDataOneOf;
import org.semanticweb.owlapi.model.OWLDatatypeDefinitionAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLHasValueRestriction;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;
import org.semanticweb.owlapi.model.OWLNaryClassAxiom;
import org.semanticweb.owlapi.model.OWLNaryDataRange;
import org.semanticweb.owlapi.model.OWLNaryIndividualAxiom;
import org.semanticweb.owlapi.model.OWLNaryPropertyAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectHasSelf;
import org.semanticweb.owlapi.model.OWLObjectInverseOf;
import org.semanticweb.owlapi.model.OWLObjectOneOf;
import org.semanticweb.owlapi.model.OWLPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLQuantifiedRestriction;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyAxiom;
import org.semanticweb.owlapi.model.OWLUnaryPropertyAxiom;

/** Takes apart those objects of OWL API 4 that the converter leaves to {@link OwlApi4}. */
final class Components {
  private Components() {}

  static List<?> ofAxiom(OWLAxiom axiom) {
    if (axiom instanceof OWLSubClassOfAxiom inclusion) {
      return List.of(inclusion.getSubClass(), inclusion.getSuperClass());
    } else if (axiom instanceof OWLNaryClassAxiom classes) {
      return classes.getClassExpressionsAsList();
    } else if (axiom instanceof OWLDisjointUnionAxiom union) {
      return List.of(union.getOWLClass(), union.getClassExpressions());
    } else if (axiom instanceof OWLSubPropertyAxiom<?> inclusion) {
      return List.of(inclusion.getSubProperty(), inclusion.getSuperProperty());
    } else if (axiom instanceof OWLNaryPropertyAxiom<?> properties) {
      return List.of(properties.getProperties());
    } else if (axiom instanceof OWLPropertyDomainAxiom<?> domain) {
      return List.of(domain.getProperty(), domain.getDomain());
    } else if (axiom instanceof OWLPropertyRangeAxiom<?, ?> range) {
      return List.of(range.getProperty(), range.getRange());
    } else if (axiom instanceof OWLUnaryPropertyAxiom<?> characteristic) {
      return List.of(characteristic.getProperty());
    } else if (axiom instanceof OWLNaryIndividualAxiom individuals) {
      return individuals.getIndividualsAsList();
    } else if (axiom instanceof OWLDatatypeDefinitionAxiom definition) {
      return List.of(definition.getDatatype(), definition.getDataRange());
    }
    throw new IllegalArgumentException("unknown construct: " + axiom);
  }

  static List<?> of(OWLObject part) {
    if (part instanceof OWLCardinalityRestriction<?> count) {
      return List.of(count.getCardinality(), count.getProperty(), count.getFiller());
    } else if (part instanceof OWLQuantifiedRestriction<?> quantifier) {
      return List.of(quantifier.getProperty(), quantifier.getFiller());
    } else if (part instanceof OWLHasValueRestriction<?> value) {
      return List.of(value.getProperty(), value.getFiller());
    } else if (part instanceof OWLObjectHasSelf self) {
      return List.of(self.getProperty());
    } else if (part instanceof OWLNaryBooleanClassExpression junction) {
      return junction.getOperandsAsList();
    } else if (part instanceof OWLObjectComplementOf complement) {
      return List.of(complement.getOperand());
    } else if (part instanceof OWLObjectOneOf enumeration) {
      return List.of(enumeration.getIndividuals());
    } else if (part instanceof OWLObjectInverseOf inverse) {
      return List.of(inverse.getInverse());
    } else if (part instanceof OWLNaryDataRange junction) {
      return List.of(junction.getOperands());
    } else if (part instanceof OWLDataComplementOf complement) {
      return List.of(complement.getDataRange());
    } else if (part instanceof OWLDataOneOf enumeration) {
      return List.of(enumeration.getValues());
    }
    throw new IllegalArgumentException("unknown construct: " + part);
  }
}
