package dev.wherefore.owl.internal.sriq;

import static dev.wherefore.owl.internal.sriq.Saturation.NONE;
import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.owl.internal.el.Rules;
import dev.wherefore.owl.internal.sriq.Element.Edge;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * At-most restrictions. Where one has too many neighbours they are all merged into one, which
 * follows if it allows one, and else is a guess.
 */
final class Counting {
  /** An edge that a restriction counts, by a fact. */
  private record Counted(Edge edge, int fact) {}

  private final Saturation saturation;
  private final Trace trace;

  /** By role: pairs of an at-most restriction that counts it, and the fact that it does. */
  private final int[] @Nullable [] counters;

  Counting(Saturation saturation) {
    this.saturation = saturation;
    trace = saturation.trace;
    counters = new int[saturation.clauses.roles.into.size()][];
  }

  void check(Element element) {
    for (int e = 0; e < element.edges.size(); e++) {
      Edge edge = element.edges.get(e);
      if (!edge.isFixed) {
        tellSuccessor(edge);
      }
      if (edge.isMultiple
          && edge.target != null
          && (edge.isFixed || edge.target.fact(saturation.clauses.single) != Trace.ABSENT)) {
        saturation.guess(
            element, Rules.BOTTOM, Rules.NO_AXIOM, edge.isFixed ? NONE : edge.roles.get(1), NONE);
      }
    }
    for (int i = 0; i < element.checks.size(); i += 2) {
      limit(element, element.checks.get(i), element.checks.get(i + 1));
    }
  }

  private int[] counters(int role) {
    int[] known = counters[role];
    if (known == null) {
      IntList found = new IntList();
      for (Restriction.AtMost atMost : saturation.clauses.limits) {
        int inclusion = saturation.automaton.inclusion(role, atMost.role());
        if (inclusion != Trace.ABSENT) {
          found.add(saturation.concept(atMost));
          found.add(inclusion);
        }
      }
      known = counters[role] = found.toArray();
    }
    return known;
  }

  private Restriction.AtMost atMost(int concept) {
    return (Restriction.AtMost) requireNonNull(saturation.restriction(concept));
  }

  private void tellSuccessor(Edge edge) {
    for (int i = 0; i < edge.roles.size(); i += 2) {
      int[] found = counters(edge.roles.get(i) ^ 1);
      for (int k = 0; k < found.length; k += 2) {
        int filler = edge.source.fact(atMost(found[k]).filler());
        if (filler != Trace.ABSENT) {
          saturation.edges.pass(
              edge,
              saturation.concept(new Restriction.ParentCounts(found[k])),
              filler,
              edge.roles.get(i + 1),
              found[k + 1]);
        }
      }
    }
  }

  private void limit(Element element, int concept, int fact) {
    Restriction.AtMost atMost = atMost(concept);
    int parent =
        element.role() == Element.NO_ROLE
            ? Trace.ABSENT
            : element.fact(saturation.concept(new Restriction.ParentCounts(concept)));
    if (parent != Trace.ABSENT && element.isCopy) {
      // Any number of elements may have such an edge to the one individual.
      saturation.guess(element, Rules.BOTTOM, Rules.NO_AXIOM, fact, parent);
    }
    List<Counted> counted = new ArrayList<>(0);
    long total = parent == Trace.ABSENT ? 0 : 1;
    for (Edge edge : element.edges) {
      int counts = counts(edge, concept, fact);
      if (counts != NONE) {
        counted.add(new Counted(edge, counts));
        total += edge.count;
        if (edge.count > atMost.count()) {
          saturation.derive(element, Rules.BOTTOM, counts, NONE, NONE);
        }
      }
    }
    if (total <= atMost.count() || (atMost.count() > 1 && !saturation.isUpper)) {
      return;
    }
    int doubt = atMost.count() > 1 ? saturation.guessing() : NONE;
    for (Counted one : counted) {
      for (Counted other : counted) {
        if (!one.equals(other)) {
          merge(one.edge(), other.edge(), both(one.fact(), other.fact(), doubt));
        }
      }
      if (parent != Trace.ABSENT) {
        mergeIntoParent(one.edge(), both(one.fact(), parent, doubt));
      }
    }
  }

  /** Returns the fact that a restriction of the source counts an edge, or none. */
  private int counts(Edge edge, int concept, int restriction) {
    int fact = NONE;
    for (int i = 0; edge.target != null && i < edge.roles.size(); i += 2) {
      int[] found = counters(edge.roles.get(i));
      for (int k = 0; k < found.length; k += 2) {
        int filler =
            found[k] == concept ? edge.target.fact(atMost(concept).filler()) : Trace.ABSENT;
        if (filler != Trace.ABSENT) {
          boolean isNew = fact == NONE;
          fact = isNew ? trace.newFact() : fact;
          trace.record(
              fact,
              isNew,
              Rules.NO_AXIOM,
              restriction,
              edge.roles.get(i + 1),
              found[k + 1],
              filler);
        }
      }
    }
    return fact;
  }

  private int both(int first, int second, int doubt) {
    int fact = trace.newFact();
    trace.record(fact, true, Rules.NO_AXIOM, first, second, doubt, NONE);
    return fact;
  }

  private void merge(Edge edge, Edge other, int same) {
    assert edge.source.equals(other.source);
    if (other.isMultiple && !edge.isMultiple) {
      edge.isMultiple = true;
      saturation.unsettle(edge.source);
    }
    for (int i = 0; i < other.fillers.size(); i += 2) {
      saturation.edges.addFiller(edge, other.fillers.get(i), other.fillers.get(i + 1), same);
    }
    for (int i = 0; i < other.roles.size(); i += 2) {
      saturation.edges.addRole(edge, other.roles.get(i), other.roles.get(i + 1), same);
    }
  }

  private void mergeIntoParent(Edge edge, int same) {
    Element element = edge.source;
    if (edge.isFixed || edge.isMultiple) {
      saturation.guess(element, Rules.BOTTOM, Rules.NO_AXIOM, same, NONE);
    }
    for (int i = 0; i < edge.fillers.size(); i += 2) {
      saturation.derive(
          element,
          saturation.concept(new Restriction.ParentHas(edge.fillers.get(i))),
          edge.fillers.get(i + 1),
          same,
          NONE);
    }
    for (int i = 0; i < edge.roles.size(); i += 2) {
      saturation.derive(
          element,
          saturation.concept(new Restriction.ParentLinks(edge.roles.get(i) ^ 1)),
          edge.roles.get(i + 1),
          same,
          NONE);
    }
  }
}
