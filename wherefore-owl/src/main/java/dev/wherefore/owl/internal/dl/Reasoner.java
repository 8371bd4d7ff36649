package dev.wherefore.owl.internal.dl;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.logic.Stopped;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Watch;
import dev.wherefore.owl.ReasonerRefusalException;
import dev.wherefore.owl.internal.read.Originals;
import dev.wherefore.owl.internal.read.OwlApi;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLNegativeDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLSameIndividualAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;

/** Asks an OWL API reasoner about parts of one ontology, with a fresh instance each time. */
final class Reasoner {

  private final OWLReasonerFactory factory;
  private final Originals originals;
  final DlLimits limits;
  private final Terms terms;
  private final List<Node> axioms;
  private final List<Node> individuals;
  private final boolean mayDropAssertions;
  private volatile @Nullable Boolean consistent;

  Reasoner(OWLReasonerFactory factory, Originals originals, Terms terms, List<Node> axioms) {
    this.factory = factory;
    this.originals = originals;
    this.terms = terms;
    this.axioms = axioms;
    mayDropAssertions =
        axioms.stream().anyMatch(Locality::hasIndividual)
            && axioms.stream().noneMatch(this::hasUniversalProperty);
    synchronized (terms) {
      individuals = terms.names().stream().filter(name -> name.isUsedAs('I')).toList();
    }
    limits = new DlLimits(axioms, originals, this::accepts);
  }

  /** Returns the part of some axioms that holds all their justifications of the questions. */
  List<Node> module(List<Node> subset, List<Node> questions, Context context) {
    boolean universal = questions.stream().anyMatch(this::hasUniversalProperty);
    return mayDropAssertions && !universal && isConsistent(context)
        ? Locality.moduleOfConsistent(taken(subset), questions)
        : Locality.module(taken(subset), questions);
  }

  private boolean hasUniversalProperty(Node node) {
    return node.has(terms.topRole::equals);
  }

  private boolean accepts(List<Node> subset) {
    try {
      factory.createReasoner(ontologyOf(subset, Stream.of())).dispose();
      return true;
    } catch (RuntimeException | StackOverflowError refusal) {
      return false;
    }
  }

  /** In a negative assertion, HermiT compares literals by their spelling. */
  private static OWLAxiom comparingValues(OWLAxiom axiom) {
    return axiom instanceof OWLNegativeDataPropertyAssertionAxiom denial
            && denial.getSubject().isNamed()
        ? OwlApi.DATA.getOWLClassAssertionAxiom(
            OwlApi.DATA
                .getOWLDataHasValue(denial.getProperty(), denial.getObject())
                .getObjectComplementOf(),
            denial.getSubject())
        : axiom;
  }

  private OWLOntology ontologyOf(List<Node> subset, Stream<OWLEntity> signature) {
    List<OWLAxiom> part = new ArrayList<>();
    subset.forEach(axiom -> part.add(comparingValues(originals.of(axiom))));
    // Rules and keys apply to every named individual, also to one that these axioms do not mention.
    if (part.stream().anyMatch(axiom -> axiom.isOfType(AxiomType.SWRL_RULE, AxiomType.HAS_KEY))) {
      for (Node name : individuals) {
        part.add(
            OwlApi.DATA.getOWLDeclarationAxiom(
                OwlApi.DATA.getOWLNamedIndividual(IRI.create(name.text))));
      }
    }
    signature.flatMap(Reasoner::introduction).forEach(part::add);
    return OwlApi.CURRENT.ontologyOf(part);
  }

  private boolean isConsistent(Context context) {
    Boolean known = consistent;
    if (known == null) {
      known =
          ask(
              Locality.module(taken(axioms), List.of()),
              Stream.of(),
              context,
              OWLReasoner::isConsistent);
      consistent = known;
    }
    return known;
  }

  private List<Node> taken(List<Node> subset) {
    return limits.refused.isEmpty()
        ? subset
        : subset.stream().filter(axiom -> !limits.refused.contains(axiom)).toList();
  }

  List<Node> holding(List<Node> subset, List<Node> questions, Context context) {
    return ask(
        subset,
        questions.stream().flatMap(question -> originals.of(question).getSignature().stream()),
        context,
        reasoner ->
            reasoner.isConsistent()
                ? questions.stream()
                    .filter(question -> entails(reasoner, originals.of(question), context))
                    .toList()
                : questions);
  }

  private static boolean entails(OWLReasoner reasoner, OWLAxiom question, Context context) {
    context.checkBudget();
    // Asked for an entailment between names, a reasoner may classify the whole ontology first.
    if (question instanceof OWLSubClassOfAxiom subsumption
        && subsumption.getSuperClass().isOWLNothing()) {
      return !reasoner.isSatisfiable(subsumption.getSubClass());
    }
    // HermiT's own test for the instances of a named class errs where individuals may be equal.
    if (question instanceof OWLClassAssertionAxiom type && type.getIndividual().isNamed()) {
      return !reasoner.isSatisfiable(
          OwlApi.DATA.getOWLObjectIntersectionOf(
              OwlApi.DATA.getOWLObjectOneOf(type.getIndividual()),
              type.getClassExpression().getObjectComplementOf()));
    }
    // Its own test of sameness may loop for ever, and heeds no interrupt.
    if (question instanceof OWLSameIndividualAxiom same
        && same.getAnonymousIndividuals().isEmpty()) {
      List<OWLIndividual> all = same.getIndividualsAsList();
      OWLClassExpression first = OwlApi.DATA.getOWLObjectOneOf(all.get(0));
      return all.stream()
          .skip(1)
          .allMatch(
              other ->
                  entails(reasoner, OwlApi.DATA.getOWLClassAssertionAxiom(first, other), context));
    }
    return reasoner.isEntailed(question);
  }

  Map<Node, List<Node>> superClasses(List<Node> subset, List<Node> classes, Context context) {
    Function<Node, OWLClass> named = name -> OwlApi.DATA.getOWLClass(IRI.create(name.text));
    return ask(
        subset,
        classes.stream().map(named),
        context,
        reasoner ->
            classes.stream()
                .collect(
                    Collectors.toMap(name -> name, name -> above(reasoner, named.apply(name)))));
  }

  private List<Node> above(OWLReasoner reasoner, OWLClass name) {
    if (!reasoner.isConsistent() || !reasoner.isSatisfiable(name)) {
      return List.of(terms.nothing);
    }
    return Stream.concat(
            reasoner.getSuperClasses(name, false).getFlattened().stream(),
            reasoner.getEquivalentClasses(name).getEntities().stream())
        .filter(other -> !other.isOWLThing() && !other.equals(name))
        .map(other -> requireNonNull(terms.find(other.getIRI().toString())))
        .toList();
  }

  /** HermiT gives a built-in property its meaning only if an axiom mentions it. */
  private static Stream<OWLAxiom> introduction(OWLEntity name) {
    OWLDataFactory data = OwlApi.DATA;
    if (!name.isBuiltIn()) {
      return Stream.of(data.getOWLDeclarationAxiom(name));
    } else if (name instanceof OWLObjectProperty property) {
      return Stream.of(data.getOWLSymmetricObjectPropertyAxiom(property));
    } else if (name instanceof OWLDataProperty property && property.isBottomEntity()) {
      return Stream.of(data.getOWLFunctionalDataPropertyAxiom(property));
    }
    return Stream.of();
  }

  private <T> T ask(
      List<Node> subset,
      Stream<OWLEntity> signature,
      Context context,
      Function<OWLReasoner, T> question) {
    context.checkBudget();
    context.statistics().count("reasoner calls");
    OWLOntology part = ontologyOf(taken(subset), signature);
    try {
      OWLReasoner reasoner = factory.createReasoner(part);
      try (Watch unused = new Watch(context.budget(), reasoner::interrupt)) {
        return question.apply(reasoner);
      } finally {

        reasoner.dispose();
      }
    } catch (ReasonerInterruptedException | Stopped stopped) {
      throw new Stopped();
    } catch (RuntimeException refusal) {
      throw new ReasonerRefusalException(refusal);
    } catch (StackOverflowError loop) {
      // HermiT recurses for ever on some irregular hierarchies.
      throw new ReasonerRefusalException(new IllegalStateException("it ran out of stack", loop));
    }
  }
}
