package dev.wherefore.owl.internal.whynot;

import static dev.wherefore.owl.internal.whynot.Modules.union;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.owl.internal.answer.Effort;
import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.answer.Entailments;
import dev.wherefore.owl.internal.answer.KnownSets;
import dev.wherefore.owl.internal.dl.Locality;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that adding axioms to an ontology leaves every satisfiable class satisfiable. */
public final class Coherence {
  /** A class that would be empty, and a justification of that. */
  public record Harm(Node emptiness, List<Node> justification) {}

  private final Terms terms;
  private final List<Node> base;
  private final List<Node> candidates;
  private final Modules modules;

  /** The claims of emptiness that follow with all candidates, less those found to follow anyway. */
  private @Nullable Set<Node> suspects;

  private List<Node> behindSuspects = List.of();

  Coherence(Terms terms, List<Node> base, List<Node> candidates, Modules modules) {
    this.terms = terms;
    this.base = base;
    this.candidates = candidates;
    this.modules = modules;
  }

  /** Takes some of the candidates. */
  Optional<Harm> harmOf(List<Node> added, Context context) {
    Set<Node> open = suspects(context);
    // A class that the addition mentions is the likeliest to suffer, and the plainest to show.
    Set<Node> mentioned = new HashSet<>();
    added.forEach(axiom -> axiom.forEachName(mentioned::add));
    mentioned.add(terms.thing);
    List<Node> ordered = new ArrayList<>(open);
    ordered.sort(Comparator.comparing(claim -> !mentioned.contains(Entailments.subject(claim))));
    int cut = Math.min(Threshold.OWL_LIKELY_HARMED.get(), ordered.size());
    for (List<Node> batch :
        List.of(ordered.subList(0, cut), ordered.subList(cut, ordered.size()))) {
      if (!batch.isEmpty()) {
        Engine with = modules.of(union(behindSuspects, added), batch);
        List<Node> empty = new ArrayList<>(with.holding(batch, context));
        if (!empty.isEmpty()) {
          modules.of(behindSuspects, empty).holding(empty, context).forEach(open::remove);
          empty.retainAll(open);
        }
        if (!empty.isEmpty()) {
          // An engine that has used up its allowance may find no justification.
          List<Node> reasons = new ArrayList<>();
          with.searchBeyond(
              empty.get(0), new KnownSets(), new Effort(Long.MAX_VALUE), context, reasons::addAll);
          return Optional.of(new Harm(empty.get(0), reasons.isEmpty() ? added : reasons));
        }
      }
    }
    return Optional.empty();
  }

  /** The whole ontology is reasoned over once, however many additions are checked. */
  private Set<Node> suspects(Context context) {
    if (suspects == null) {
      List<Node> all = union(base, candidates);
      List<Node> claims = emptiness(terms, all);
      Engine whole = modules.ofAll(all, claims);
      List<Node> empty = new ArrayList<>(whole.holding(claims, context));
      // What is too hard with all candidates may be plain with a few.
      claims.stream().filter(whole::gaveUpOn).forEach(empty::add);
      Set<Node> optional = new HashSet<>(candidates);
      behindSuspects =
          Locality.module(all, empty).stream().filter(axiom -> !optional.contains(axiom)).toList();
      suspects = new LinkedHashSet<>(empty);
    }
    return suspects;
  }

  /** Returns the claims that Thing is empty, and each class that the axioms mention. */
  static List<Node> emptiness(Terms terms, List<Node> axioms) {
    Set<Node> classes = new LinkedHashSet<>(List.of(terms.thing));
    axioms.forEach(axiom -> axiom.forEachName(classes::add));
    classes.removeIf(name -> !name.isUsedAs('C') || name.equals(terms.nothing));
    synchronized (terms) {
      return Entailments.emptiness(terms, List.copyOf(classes), List.of());
    }
  }
}
