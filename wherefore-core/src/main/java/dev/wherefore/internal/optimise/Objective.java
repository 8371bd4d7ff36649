package dev.wherefore.internal.optimise;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Clauses;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cost function as core-guided search rewrites it: a constant, which is the lower bound, and a
 * weight for each of some literals.
 */
final class Objective {
  /** A literal that costs when true. */
  static final class Term {
    final int literal;
    BigInteger weight = BigInteger.ZERO;

    /** The weight, rounded: for ordering, never for a proof. */
    double size;

    /**
     * If the literal is an output of a counter: adds the next output, once this one is in a core.
     */
    @Nullable Runnable successor;

    Term(int literal) {
      this.literal = literal;
    }
  }

  private final List<Term> terms = new ArrayList<>();
  private @Nullable Term[] byLiteral = new Term[0];
  private BigInteger constant = BigInteger.ZERO;
  private boolean sorted;
  private final List<Runnable> dueSuccessors = new ArrayList<>();

  BigInteger constant() {
    return constant;
  }

  void addConstant(BigInteger amount) {
    constant = constant.add(amount);
  }

  Term add(int literal, BigInteger weight) {
    int index = Clauses.index(literal);
    if (index >= byLiteral.length) {
      byLiteral = Arrays.copyOf(byLiteral, 2 * index);
    }
    Term term = byLiteral[index];
    if (term == null) {
      term = byLiteral[index] = new Term(literal);
      terms.add(term);
    }
    reweigh(term, term.weight.add(weight));
    return term;
  }

  /** Returns the term of a literal, if it still has a weight. */
  @Nullable Term find(int literal) {
    int index = Clauses.index(literal);
    Term term = index < byLiteral.length ? byLiteral[index] : null;
    return term == null || term.size == 0 ? null : term;
  }

  Term get(int literal) {
    return requireNonNull(byLiteral[Clauses.index(literal)]);
  }

  /** Takes the least of their weights from each of the literals, and returns it. */
  BigInteger takeCommonWeight(int[] literals) {
    BigInteger least = get(literals[0]).weight;
    for (int literal : literals) {
      least = least.min(get(literal).weight);
    }
    for (int literal : literals) {
      Term term = get(literal);
      reweigh(term, term.weight.subtract(least));
      // Not only when the term is used up: its light remainder would hide a heavy successor.
      if (term.successor != null) {
        dueSuccessors.add(term.successor);
        term.successor = null;
      }
    }
    return least;
  }

  boolean hasDueSuccessors() {
    return !dueSuccessors.isEmpty();
  }

  /** Adds the next output of each counter whose last one has lost weight. */
  void addDueSuccessors() {
    dueSuccessors.forEach(Runnable::run);
    dueSuccessors.clear();
  }

  void remove(Term term) {
    reweigh(term, BigInteger.ZERO);
  }

  private void reweigh(Term term, BigInteger weight) {
    assert weight.signum() >= 0 : "more was taken from a term than it had";
    term.weight = weight;
    term.size = weight.doubleValue();
    sorted = false;
  }

  /** Returns the live list of terms that have a weight, heaviest first. */
  List<Term> heaviestFirst() {
    if (!sorted) {
      terms.removeIf(term -> term.size == 0);
      terms.sort((a, b) -> Double.compare(b.size, a.size));
      sorted = true;
    }
    return terms;
  }
}
