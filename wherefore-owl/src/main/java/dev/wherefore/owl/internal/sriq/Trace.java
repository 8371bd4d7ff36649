package dev.wherefore.owl.internal.sriq;

import dev.wherefore.owl.internal.el.PairMap;
import dev.wherefore.owl.internal.el.Proofs;
import dev.wherefore.owl.internal.el.Rules;

/** Numbers facts, keeps as many of their inferences as is wanted, and bounds the work. */
final class Trace {
  /** Thrown when a saturation passes its bound. It is of no use after that. */
  static final class TooMuch extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooMuch() {
      super(null, null, false, false);
    }
  }

  enum Keep {
    NOTHING,
    FIRST,
    ALL
  }

  static final int ABSENT = PairMap.ABSENT;

  /** A premise of each inference that does not follow from the axioms. It always holds. */
  static final int GUESS = 0;

  final Proofs proofs = new Proofs();
  private final Keep keep;
  private final long maxFacts;
  private int facts;
  private long work;

  Trace(Keep keep, long maxFacts) {
    this.keep = keep;
    this.maxFacts = maxFacts;
    record(newFact(), true, Rules.NO_AXIOM, Proofs.NONE, Proofs.NONE, Proofs.NONE, Proofs.NONE);
  }

  boolean keepsAll() {
    return keep == Keep.ALL;
  }

  boolean keepsFirst() {
    return keep == Keep.FIRST;
  }

  int nextFact() {
    return facts;
  }

  /** Counts as much work as a fact takes. */
  void spend() {
    if (work++ > maxFacts) {
      throw new TooMuch();
    }
  }

  int newFact() {
    spend();
    if (keep != Keep.NOTHING) {
      proofs.newFact();
    }
    return facts++;
  }

  void record(int fact, boolean isNew, int axiom, int first, int second, int third, int fourth) {
    assert Math.max(Math.max(first, second), Math.max(third, fourth)) < (isNew ? fact : facts)
        : "the premises of a first inference are older than its conclusion";
    if (keep == Keep.ALL || (isNew && keep == Keep.FIRST)) {
      proofs.add(fact, axiom, first, second, third, fourth);
    }
  }
}
