package dev.wherefore.owl.internal.el;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.logic.Budget;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reasons over a list of axioms, and hands out the inferences behind entailments. It saturates only
 * what it is asked about, and keeps that for later questions. Several threads may ask at once.
 */
public final class Prover {
  private final Terms terms;
  private final List<Node> axioms;
  private final Normalizer normalizer;
  private final Completion completion;
  private final @Nullable Node[] classes;
  private final Map<Node, int[]> prepared = new HashMap<>();

  /** By named class: its start and its concept. */
  private final Map<Node, int[]> named = new HashMap<>();

  /** The starts that cannot be empty, if anything can be. */
  private final int[] inhabited;

  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private volatile int @Nullable [] inconsistencies;

  /**
   * Prepares for subsumptions between some named classes, and for some further questions. The
   * caller must have the terms to itself meanwhile.
   */
  public Prover(Terms terms, List<Node> axioms, Collection<Node> names, List<Node> questions) {
    this.terms = terms;
    this.axioms = axioms;
    normalizer = new Normalizer(terms, axioms, questions);
    questions.forEach(question -> prepared.put(question, normalizer.goals(question)));
    Stream.concat(Stream.of(terms.thing, terms.nothing), names.stream())
        .forEach(
            name ->
                named.put(name, new int[] {normalizer.start(name), normalizer.recognise(name)}));
    classes = normalizer.classes();
    IntStream individuals = normalizer.individuals.values().stream().mapToInt(Integer::intValue);
    inhabited =
        normalizer.rules.canFail ? IntArrays.concat(individuals.toArray(), Rules.TOP) : new int[0];
    completion = new Completion(normalizer.rules);
  }

  /** Returns the axioms that hold a construct that it does not know. */
  public List<Node> leftOut() {
    return axioms.stream().filter(axiom -> axiom.isForeign).toList();
  }

  /** Returns the axioms and questions from which it may not draw every consequence. */
  public List<Node> partlyUsed() {
    return List.copyOf(normalizer.partlyUsed);
  }

  public boolean canAnswer(Node question) {
    return prepared.containsKey(question)
        || (question.op == Op.SUB_CLASS
            && named.containsKey(question.args[0])
            && named.containsKey(question.args[1]));
  }

  private int[] pairs(Node question) {
    int[] pairs = prepared.get(question);
    return pairs != null
        ? pairs
        : new int[] {startOf(question.args[0]), requireNonNull(named.get(question.args[1]))[1]};
  }

  private int startOf(Node name) {
    return requireNonNull(named.get(name))[0];
  }

  public boolean entails(Node question, Budget budget) {
    int[] pairs = pairs(question);
    return !isConsistent(budget)
        || read(
            starts(pairs),
            budget,
            () -> {
              for (int i = 0; i < pairs.length; i += 2) {
                if (completion.fact(pairs[i], pairs[i + 1]) == Proofs.NONE
                    && completion.fact(pairs[i], Rules.BOTTOM) == Proofs.NONE) {
                  return false;
                }
              }
              return true;
            });
  }

  public boolean isConsistent(Budget budget) {
    return inconsistencies(budget).length == 0;
  }

  /** Returns the named classes above a class, other than Thing. An empty class has only Nothing. */
  public List<Node> superClasses(Node name, Budget budget) {
    int start = startOf(name);
    int[] concepts = read(new int[] {start}, budget, () -> completion.concepts(start));
    if (!isConsistent(budget) || IntArrays.any(concepts, concept -> concept == Rules.BOTTOM)) {
      return List.of(terms.nothing);
    }
    List<Node> above = new ArrayList<>();
    for (int concept : concepts) {
      Node known = classes[concept];
      if (known != null && concept != Rules.TOP && !known.equals(name)) {
        above.add(known);
      }
    }
    return above;
  }

  /** An entailment also follows where its subclass is empty, or the whole ontology inconsistent. */
  public Cone cone(List<Node> questions, Budget budget) {
    int[] failures = inconsistencies(budget);
    List<int[]> all = questions.stream().map(this::pairs).toList();
    IntList starts = new IntList();
    all.forEach(pairs -> starts.addAll(starts(pairs)));
    return read(
        starts.toArray(),
        budget,
        () -> {
          ConeBuilder builder = new ConeBuilder(completion.proofs, axioms);
          int[] goals = new int[all.size()];
          for (int question = 0; question < goals.length; question++) {
            int[] pairs = all.get(question);
            IntList rule = IntList.of(builder.newAtom());
            for (int i = 0; i < pairs.length; i += 2) {
              int part = pairs.length == 2 ? rule.get(0) : builder.newAtom();
              builder.follow(part, completion.fact(pairs[i], pairs[i + 1]));
              builder.follow(part, completion.fact(pairs[i], Rules.BOTTOM));
              rule.add(part);
            }
            if (pairs.length != 2) {
              builder.addRule(rule.toArray());
            }
            goals[question] = rule.get(0);
            for (int failure : failures) {
              builder.follow(goals[question], failure);
            }
          }
          return builder.build(goals);
        });
  }

  private int[] inconsistencies(Budget budget) {
    int[] facts = inconsistencies;
    if (facts == null) {
      facts =
          read(
              inhabited,
              budget,
              () -> IntArrays.map(inhabited, start -> completion.fact(start, Rules.BOTTOM)));
      facts = IntArrays.filter(facts, fact -> fact != Proofs.NONE);
      inconsistencies = facts;
    }
    return facts;
  }

  private static int[] starts(int[] pairs) {
    return IntArrays.map(IntArrays.range(pairs.length / 2), i -> pairs[2 * i]);
  }

  /** Saturates the starts if need be, and then reads. Their facts never change after that. */
  private <T> T read(int[] starts, Budget budget, Supplier<T> reader) {
    lock.readLock().lock();
    try {
      if (!IntArrays.any(starts, start -> !completion.isSaturated(start))) {
        return reader.get();
      }
    } finally {
      lock.readLock().unlock();
    }
    lock.writeLock().lock();
    try {
      for (int start : starts) {
        completion.saturate(start, budget);
      }
      return reader.get();
    } finally {
      lock.writeLock().unlock();
    }
  }
}
