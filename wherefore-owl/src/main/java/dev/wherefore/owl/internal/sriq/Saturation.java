package dev.wherefore.owl.internal.sriq;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.logic.Budget;
import dev.wherefore.owl.internal.el.PairMap;
import dev.wherefore.owl.internal.el.Proofs;
import dev.wherefore.owl.internal.el.Rules;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Consequence-based saturation for Horn-SRIQ (Kazakov 2009), over the elements that some roots
 * reach. As a lower bound it derives only what follows. As an upper bound it also guesses, and then
 * what it has built is a model unless it fails: so what it does not derive does not follow.
 */
final class Saturation {
  static final int NONE = Proofs.NONE;

  final DlClauses clauses;
  final Trace trace;
  final RoleAutomaton automaton;
  final boolean isUpper;

  /** The individuals and Thing, which cannot be empty. */
  final List<Element> inhabited = new ArrayList<>();

  final Edges edges;
  final Offers offers;
  private final Rules rules;
  private final Counting counting;
  private final Keys keys = new Keys(this);
  private final Disjunctions disjunctions;
  private final List<@Nullable Restriction> restrictions;
  private final Map<Restriction, Integer> added = new HashMap<>();
  private final Map<Element.Core, Element> elements = new HashMap<>();
  private final List<Element> waitingElements = new ArrayList<>();
  private final IntList waiting = new IntList();
  private final Deque<Element> unsettled = new ArrayDeque<>();
  private final BitSet takenUp = new BitSet();
  private final int fewConjunctions = Threshold.SRIQ_CONJUNCTIONS.get();
  private boolean hasGuessed;
  private int failure = Trace.ABSENT;

  Saturation(
      NormalForm form,
      boolean isUpper,
      Trace.Keep keep,
      Function<Saturation, Disjunctions> disjunctions) {
    this.isUpper = isUpper;
    clauses = form.clauses;
    rules = clauses.rules;
    restrictions = new ArrayList<>(form.restrictions);
    trace = new Trace(keep, form.maxFacts);
    automaton = new RoleAutomaton(isUpper ? form.grammar : form.regularGrammar, trace);
    hasGuessed = isUpper && form.grammar.isIrregular;
    boolean tracesRoles =
        keep == Trace.Keep.ALL
            || (keep == Trace.Keep.FIRST
                && form.axioms.size() < Threshold.SRIQ_TRACED_AXIOMS.get());
    Universals universals = new Universals(this, tracesRoles ? automaton : new Subsets(automaton));
    offers = new Offers(this, universals, tracesRoles);
    edges = new Edges(this, universals);
    counting = new Counting(this);
    this.disjunctions = disjunctions.apply(this);
    inhabited.add(root(Rules.TOP));
    clauses.individuals.values().forEach(individual -> inhabited.add(root(individual)));
  }

  /** Tells whether it may have derived something that does not follow. */
  boolean hasGuessed() {
    return hasGuessed;
  }

  @Nullable Restriction restriction(int concept) {
    return restrictions.get(concept);
  }

  int concept(Restriction restriction) {
    Integer known = clauses.concepts.get(restriction);
    if (known == null) {
      known = added.computeIfAbsent(restriction, unused -> restrictions.size());
      if (known == restrictions.size()) {
        restrictions.add(restriction);
      }
    }
    return known;
  }

  Element root(int concept) {
    return element(new Element.Core(Element.NO_ROLE, concept));
  }

  /** A new element gets its role and filler. The rest of its core is for the caller to derive. */
  Element element(Element.Core core) {
    Element element = elements.get(core);
    if (element == null) {
      int role = core.values[0];
      boolean isIndividual =
          role == Element.NO_ROLE
              && core.values.length == 2
              && restriction(core.values[1]) instanceof Restriction.Nominal;
      element = new Element(core, isIndividual);
      elements.put(core, element);
      element.wantsAll = isData(element);
      derive(element, isData(element) ? clauses.literal : Rules.TOP, NONE, NONE, NONE);
      derive(element, element.filler(), NONE, NONE, NONE);
      if (clauses.unknownValue != NONE
          && isData(element)
          && !clauses.knownValues.get(element.filler())) {
        derive(element, clauses.unknownValue, NONE, NONE, NONE);
      }
      if (role != Element.NO_ROLE && edges.linked(role ^ 1) != NONE) {
        derive(element, edges.linked(role ^ 1), NONE, NONE, NONE);
      }
      unsettle(element);
    }
    return element;
  }

  boolean isData(Element element) {
    return element.role() != Element.NO_ROLE && clauses.roles.data.get(element.role());
  }

  /** If the budget ends first, a later call goes on from there. */
  void run(Budget budget) {
    for (int steps = 1; ; steps++) {
      if (steps % 4096 == 0) {
        Stopped.check(budget);
      }
      if (!waiting.isEmpty()) {
        int fact = waiting.pop();
        takeUp(waitingElements.remove(waitingElements.size() - 1), waiting.pop(), fact);
      } else if (!unsettled.isEmpty()) {
        settle(unsettled.pop());
      } else if (!offers.advance() && !disjunctions.advance()) {
        assert waitingElements.isEmpty() && unsettled.isEmpty() : "work is left at the fixpoint";
        return;
      }
    }
  }

  /** Returns the fact by which a test passes, or {@link Trace#ABSENT}. */
  int passed(Clausifier.Test test) {
    Element start = root(test.start());
    return start.failure != Trace.ABSENT ? start.failure : start.fact(test.goal());
  }

  /** Returns a fact by which the whole ontology fails, or {@link Trace#ABSENT}. */
  int failure() {
    return failure;
  }

  void derive(Element element, int concept, int first, int second, int third) {
    infer(element, concept, Rules.NO_AXIOM, first, second, third, NONE);
  }

  /** Derives a concept in the upper bound alone. */
  void guess(Element element, int concept, int axiom, int first, int second) {
    if (isUpper) {
      hasGuessed |= element.fact(concept) == Trace.ABSENT;
      infer(element, concept, axiom, first, second, NONE, Trace.GUESS);
    }
  }

  /** Returns the premise that marks a guess. */
  int guessing() {
    assert isUpper : "the lower bound guesses";
    hasGuessed = true;
    return Trace.GUESS;
  }

  void infer(
      Element element, int concept, int axiom, int first, int second, int third, int fourth) {
    int next = trace.nextFact();
    int fact = element.facts.putIfAbsent(concept, next);
    if (fact == next) {
      waitingElements.add(element);
      waiting.add(concept);
      waiting.add(trace.newFact());
    }
    trace.record(fact, fact == next, axiom, first, second, third, fourth);
  }

  /** Has the edges of an element looked at again, once no concept waits. */
  void unsettle(Element element) {
    if (!element.isUnsettled) {
      element.isUnsettled = true;
      unsettled.push(element);
    }
  }

  /** Nothing more need be known of a failed element, unless fewer axioms are of interest too. */
  boolean isClosed(Element element) {
    return element.failure != Trace.ABSENT && !trace.keepsAll();
  }

  private void settle(Element element) {
    element.isUnsettled = false;
    if (isClosed(element)) {
      return;
    }
    if (isData(element)) {
      DataRanges.check(element, this);
    } else {
      counting.check(element);
      element.edges.forEach(edges::link);
    }
  }

  private void takeUp(Element element, int concept, int fact) {
    assert element.fact(concept) == fact;
    if (isClosed(element)) {
      return;
    }
    element.concepts.add(concept);
    element.concepts.add(fact);
    offers.reconsider(element);
    if (concept < rules.concepts && concept != Rules.BOTTOM) {
      int[] effects = rules.effects.row(concept);
      for (int i = 1; i < effects[0]; i += 3) {
        if (effects[i + 1] == Rules.NO_ROLE) {
          infer(element, effects[i + 2], effects[i], fact, NONE, NONE, NONE);
        } else {
          guess(element, effects[i + 2], effects[i], fact, NONE);
        }
      }
      conjoin(element, concept, fact);
      if (clauses.qualifiers.get(concept)) {
        unsettle(element);
        element.incoming.forEach(edge -> unsettle(edge.source));
      }
    }
    Restriction restriction = restrictions.get(concept);
    if (concept == Rules.BOTTOM) {
      element.failure = fact;
      if (failure == Trace.ABSENT && (element.isIndividual || element.equals(inhabited.get(0)))) {
        failure = fact;
      }
      edges.announce(element, concept, fact);
    } else if (restriction != null) {
      meet(element, restriction, concept, fact);
    }
    for (int i = 0; i < element.twins.size(); i++) {
      share(element, element.twins.get(i), concept, fact);
    }
  }

  private void meet(Element element, Restriction restriction, int concept, int fact) {
    if (restriction instanceof Restriction.Some some) {
      edges.add(element, some, fact);
    } else if (restriction instanceof Restriction.Self self) {
      edges.addLoop(element, self.role(), fact);
    } else if (restriction instanceof Restriction.Choice choice) {
      disjunctions.add(element, choice, concept, fact);
    } else if (restriction instanceof Restriction.Nominal) {
      identify(element, root(concept), fact);
    } else if (restriction instanceof Restriction.AtMost
        || restriction instanceof Restriction.Data) {
      element.checks.add(concept);
      element.checks.add(fact);
      unsettle(element);
    } else if (restriction instanceof Restriction.KeyValue key) {
      keys.add(element, key, concept);
    } else if (restriction instanceof Restriction.ParentCounts) {
      unsettle(element);
    } else {
      edges.announce(element, concept, fact);
    }
  }

  /** Goes through the concept's conjunctions or the element's conjuncts, whichever are fewer. */
  private void conjoin(Element element, int concept, int fact) {
    int[] row = rules.conjunctions.row(concept);
    if (row[0] == 1) {
      return;
    }
    IntList conjuncts = element.conjuncts;
    if (row[0] <= Math.max(fewConjunctions, conjuncts.size())) {
      for (int i = 1; i < row[0]; i += 2) {
        int other = element.fact(row[i]);
        if (other != Trace.ABSENT && takenUp.get(other)) {
          derive(element, row[i + 1], other, fact, NONE);
        }
      }
    } else {
      for (int i = 0; i < conjuncts.size(); i += 2) {
        int both = rules.conjunction(concept, conjuncts.get(i));
        if (both != PairMap.ABSENT) {
          derive(element, both, conjuncts.get(i + 1), fact, NONE);
        }
      }
    }
    conjuncts.add(concept);
    conjuncts.add(fact);
    takenUp.set(fact);
  }

  /**
   * An element that is an individual has all that individual's concepts. The reverse holds only if
   * the element exists, so for any but another individual it is a guess.
   */
  private void identify(Element element, Element individual, int fact) {
    assert individual.isIndividual;
    if (!element.equals(individual)) {
      element.isCopy = !element.isIndividual;
      element.wantsAll = true;
      unsettle(element);
      pair(individual, new Element.Twin(element, fact));
      if (isUpper || element.isIndividual) {
        pair(element, new Element.Twin(individual, fact));
      }
    }
  }

  private void pair(Element element, Element.Twin twin) {
    element.twins.add(twin);
    for (int i = 0; i < element.concepts.size(); i += 2) {
      share(element, twin, element.concepts.get(i), element.concepts.get(i + 1));
    }
  }

  private void share(Element element, Element.Twin twin, int concept, int fact) {
    if (element.isIndividual) {
      derive(twin.other(), concept, fact, twin.fact(), NONE);
    } else if (concept != Rules.BOTTOM && !Restriction.isRelative(restriction(concept))) {
      guess(twin.other(), concept, Rules.NO_AXIOM, fact, twin.fact());
    }
  }
}
