package dev.wherefore.owl;

import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.dl.AutoEngine;
import dev.wherefore.owl.internal.dl.ReasonerEngine;
import dev.wherefore.owl.internal.sriq.Approximation;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import dev.wherefore.owl.internal.whynot.Modules;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** Hands out engines that are prepared for some questions, and keeps the one that serves most. */
final class Engines {
  private final LoadedOntology ontology;
  private final @Nullable OWLReasonerFactory reasoner;
  private final boolean onlyEl;
  private final List<Node> axioms;

  /** For subsumptions between any named classes. It keeps what it has derived. */
  private @Nullable HornEngine shared;

  private @Nullable Approximation sharedBounds;
  private @Nullable ReasonerEngine beyondEl;
  private boolean wasAsked;

  Engines(LoadedOntology ontology, @Nullable OWLReasonerFactory reasoner, boolean onlyEl) {
    this.onlyEl = onlyEl;
    this.ontology = ontology;
    this.reasoner = reasoner;
    axioms = List.copyOf(ontology.content.axioms.keySet());
  }

  boolean isOnlyEl() {
    return onlyEl;
  }

  Engine prepared(List<Node> questions, Duration allowance) {
    HornEngine horn = horn(questions);
    if (reasoner != null) {
      return withReasoner(horn, reasoner);
    }
    if (onlyEl || horn.decides(questions)) {
      return horn;
    }
    return new AutoEngine(
        horn, () -> bounds(horn, questions), ontology.originals, ontology.terms, allowance);
  }

  /** Returns the same kind of reasoning, for any parts of its axioms and some more. */
  Modules modules(Collection<Node> more, Duration allowance) {
    Terms terms = ontology.terms;
    List<Node> all =
        reasoner == null ? List.of() : Stream.concat(axioms.stream(), more.stream()).toList();
    HornEngine horn = new HornEngine(terms, all, List.of(), List.of());
    if (reasoner != null) {
      return new Modules(new ReasonerEngine(horn, reasoner, ontology.originals, terms));
    }
    Supplier<Approximation> bounds = () -> new Approximation(terms, all, List.of(), List.of());
    return new Modules(
        onlyEl ? horn : new AutoEngine(horn, bounds, ontology.originals, terms, allowance));
  }

  private synchronized Approximation bounds(HornEngine horn, List<Node> questions) {
    if (!horn.equals(shared) || !questions.stream().allMatch(Node::isElQuestion)) {
      return new Approximation(ontology.terms, axioms, List.of(), questions);
    }
    if (sharedBounds == null) {
      sharedBounds = new Approximation(ontology.terms, axioms, ontology.classes(), List.of());
    }
    return sharedBounds;
  }

  synchronized HornEngine horn(List<Node> questions) {
    List<Node> own = questions.stream().filter(Node::isElQuestion).toList();
    // One question may be the only one, and then preparing all classes would not pay.
    boolean alone = questions.size() == 1 && !wasAsked;
    wasAsked = true;
    if (!alone && own.stream().allMatch(Engines::isBetweenNames)) {
      if (shared == null) {
        shared = new HornEngine(ontology.terms, axioms, ontology.classes(), List.of());
      }
      if (own.stream().allMatch(shared.prover::canAnswer)) {
        return shared;
      }
    }
    return new HornEngine(ontology.terms, axioms, List.of(), own);
  }

  private static boolean isBetweenNames(Node question) {
    return question.op == Op.SUB_CLASS
        && question.args[0].op == Op.NAME
        && question.args[1].op == Op.NAME;
  }

  private synchronized Engine withReasoner(HornEngine horn, OWLReasonerFactory factory) {
    if (beyondEl == null) {
      beyondEl = new ReasonerEngine(horn, factory, ontology.originals, ontology.terms);
    }
    return beyondEl.afresh(horn);
  }
}
