package dev.wherefore.owl.internal.dl;

import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.Watch;
import dev.wherefore.owl.ReasonerRefusalException;
import dev.wherefore.owl.internal.read.Originals;
import dev.wherefore.owl.internal.read.OwlApi;
import dev.wherefore.owl.internal.read.OwlApiBuilder;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;

/**
 * Asks an OWL API reasoner about parts of one ontology, with a fresh instance each time. HermiT
 * gets a {@link HermitInput}, and any other reasoner the axioms as they are.
 */
final class Reasoner {
  /** What the reasoner loads, and the questions in the form in which it is asked them. */
  private record Task(
      OWLOntology ontology, List<OWLAxiom> questions, @Nullable HermitInput input) {}

  private final OWLReasonerFactory factory;
  private final boolean isHermit;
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
    isHermit = isHermit(factory);
    mayDropAssertions =
        axioms.stream().anyMatch(Locality::hasIndividual)
            && axioms.stream().noneMatch(this::hasUniversalProperty);
    synchronized (terms) {
      individuals = terms.names().stream().filter(name -> name.isUsedAs('I')).toList();
    }
    limits = new DlLimits(axioms, originals, isHermit, this::accepts);
  }

  /** A caller may well wrap HermiT's factory, to configure it. */
  private static boolean isHermit(OWLReasonerFactory factory) {
    if (factory.getClass().getName().contains("HermiT")) {
      return true;
    }
    try {
      OWLReasoner sample = factory.createReasoner(OwlApi.CURRENT.ontologyOf(List.of()));
      try {
        return (sample.getClass().getName() + sample.getReasonerName()).contains("HermiT");
      } finally {
        sample.dispose();
      }
    } catch (RuntimeException nameless) {
      return false;
    }
  }

  /** Rules and keys apply to every named individual, also to one that no axiom mentions. */
  static boolean bindsIndividuals(Node axiom) {
    return axiom.op == Op.RULE || axiom.op == Op.KEY;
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
      factory.createReasoner(task(subset, List.of(), List.of(), () -> {}).ontology()).dispose();
      return true;
    } catch (RuntimeException | StackOverflowError refusal) {
      return false;
    }
  }

  private Task task(
      List<Node> subset, List<Node> questions, List<Node> classes, Runnable checkBudget) {
    List<OWLAxiom> loaded = new ArrayList<>();
    List<OWLAxiom> asked;
    HermitInput input = null;
    if (isHermit) {
      input = new HermitInput(subset, questions, !individuals.isEmpty(), checkBudget);
      input.axioms.forEach(axiom -> loaded.add(OwlApiBuilder.axiom(axiom)));
      asked = input.counterexamples.stream().map(Reasoner::emptiness).toList();
    } else {
      subset.forEach(axiom -> loaded.add(originals.of(axiom)));
      asked = questions.stream().map(originals::of).toList();
    }
    List<OWLEntity> names = new ArrayList<>();
    asked.forEach(question -> names.addAll(question.getSignature()));
    classes.forEach(name -> names.add(named(name)));
    if (subset.stream().anyMatch(Reasoner::bindsIndividuals)) {
      individuals.forEach(
          name -> names.add(OwlApi.DATA.getOWLNamedIndividual(IRI.create(name.text))));
    }
    names.stream()
        .filter(name -> !name.isBuiltIn())
        .forEach(name -> loaded.add(OwlApi.DATA.getOWLDeclarationAxiom(name)));
    return new Task(OwlApi.CURRENT.ontologyOf(loaded), asked, input);
  }

  private static OWLClass named(Node name) {
    return OwlApi.DATA.getOWLClass(IRI.create(name.text));
  }

  private static OWLAxiom emptiness(Node name) {
    return OwlApi.DATA.getOWLSubClassOfAxiom(named(name), OwlApi.DATA.getOWLNothing());
  }

  /** Returns false also where it cannot be sure. */
  private boolean isConsistent(Context context) {
    Boolean known = consistent;
    if (known == null) {
      List<Node> module = Locality.module(taken(axioms), List.of());
      Task task = task(module, List.of(), List.of(), context::checkBudget);
      known = weakened(task, module).isEmpty() && ask(task, context, OWLReasoner::isConsistent);
      consistent = known;
    }
    return known;
  }

  private List<Node> taken(List<Node> subset) {
    return limits.refused.isEmpty()
        ? subset
        : subset.stream().filter(axiom -> !limits.refused.contains(axiom)).toList();
  }

  /** Returns the axioms that a task does not use in full, other than those that never are. */
  private List<Node> weakened(Task task, List<Node> subset) {
    HermitInput input = task.input();
    return input == null
        ? List.of()
        : subset.stream().filter(one -> input.weakens(one) && !limits.isPartlyUsed(one)).toList();
  }

  /** Notes as doubts those of the other questions that may follow all the same. */
  List<Node> holding(List<Node> subset, List<Node> questions, Doubts doubts, Context context) {
    List<Node> used = taken(subset);
    Task task = task(used, questions, List.of(), context::checkBudget);
    List<Node> inTheWay = weakened(task, used);
    return ask(
        task,
        context,
        reasoner -> {
          if (!reasoner.isConsistent()) {
            return questions;
          }
          List<Node> holding = new ArrayList<>();
          for (int i = 0; i < questions.size(); i++) {
            context.checkBudget();
            Node question = questions.get(i);
            if (entails(reasoner, task.questions().get(i))) {
              holding.add(question);
            } else if (!inTheWay.isEmpty()
                || (task.input() != null && task.input().weakens(question))) {
              doubts.add(question);
              doubts.blame(inTheWay.isEmpty() ? List.of(question) : inTheWay);
            }
          }
          return holding;
        });
  }

  private static boolean entails(OWLReasoner reasoner, OWLAxiom question) {
    // Asked for an entailment between names, a reasoner may classify the whole ontology first.
    if (question instanceof OWLSubClassOfAxiom subsumption
        && subsumption.getSuperClass().isOWLNothing()) {
      return !reasoner.isSatisfiable(subsumption.getSubClass());
    }
    return reasoner.isEntailed(question);
  }

  Map<Node, List<Node>> superClasses(
      List<Node> subset, List<Node> classes, Doubts doubts, Context context) {
    List<Node> used = taken(subset);
    Task task = task(used, List.of(), classes, context::checkBudget);
    doubts.blame(weakened(task, used));
    Map<Node, List<Node>> above = new HashMap<>();
    return ask(
        task,
        context,
        reasoner -> {
          classes.forEach(name -> above.put(name, above(reasoner, named(name))));
          return above;
        });
  }

  private List<Node> above(OWLReasoner reasoner, OWLClass name) {
    if (!reasoner.isConsistent() || !reasoner.isSatisfiable(name)) {
      return List.of(terms.nothing);
    }
    return Stream.concat(
            reasoner.getSuperClasses(name, false).getFlattened().stream(),
            reasoner.getEquivalentClasses(name).getEntities().stream())
        .filter(other -> !other.isOWLThing() && !other.equals(name))
        .map(other -> terms.find(other.getIRI().toString()))
        .filter(Objects::nonNull)
        .toList();
  }

  private <T> T ask(Task task, Context context, Function<OWLReasoner, T> question) {
    context.checkBudget();
    context.statistics().count("reasoner calls");
    try {
      OWLReasoner reasoner = factory.createReasoner(task.ontology());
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
      throw new ReasonerRefusalException(new IllegalStateException("it ran out of stack", loop));
    }
  }
}
