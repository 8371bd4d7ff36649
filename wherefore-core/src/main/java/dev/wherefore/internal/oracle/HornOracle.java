package dev.wherefore.internal.oracle;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Budget;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Linear-time unit resolution (LTUR, Minoux 1988) for Horn clauses. Its model is the least one that
 * holds every wished-for atom ({@link #setPhase}) that fits, tried from the last to the first.
 *
 * <p>Each rule counts its premises that are not derived yet, and fires at zero. Atom 0 stands for
 * "false". A call undoes only the assumptions from the first one that it does not share with the
 * call before.
 */
public final class HornOracle implements SatOracle {
  private static final int UNDERIVED = -2;
  private static final int ASSUMED = -1;

  /** Assertions go over all rules after each call, so they leave larger formulas alone. */
  private static final int MAX_CHECKED = 300;

  private Budget budget;
  private final AtomicLong callCounter;
  private final IntLists rulesUsing = new IntLists(0);
  private final IntList heads = new IntList();
  private final IntList bodyStarts = IntList.of(0);
  private final IntList bodies = new IntList();
  private final IntList levelStarts = new IntList();
  private final IntList wishes = new IntList();
  private int[] missing = new int[8];
  private int[] reasons = new int[0];
  private int[] trail = new int[0];
  private int[] stamps = new int[0];
  private int stamp;
  private int trailSize;
  private int propagated;
  private int variables;

  /** The atom whose derivation refuted the last call. */
  private int refutedBy;

  public HornOracle(int variables, Budget budget, Statistics statistics) {
    this.budget = budget;
    callCounter = statistics.counter("Horn calls");
    reserve(variables);
  }

  @Override
  public void setBudget(Budget budget) {
    this.budget = budget;
  }

  @Override
  public int newVariable() {
    reserve(variables + 1);
    return variables;
  }

  private void reserve(int count) {
    variables = count;
    int old = reasons.length;
    if (count >= old) {
      int capacity = count + count / 2 + 8;
      reasons = Arrays.copyOf(reasons, capacity);
      Arrays.fill(reasons, old, capacity, UNDERIVED);
      trail = Arrays.copyOf(trail, capacity);
      stamps = Arrays.copyOf(stamps, capacity);
      rulesUsing.grow(capacity);
    }
  }

  @Override
  public void addClause(int... literals) {
    int head = 0;
    for (int literal : literals) {
      if (literal > 0 && head != 0 && head != literal) {
        throw new IllegalArgumentException("not a Horn clause: " + Arrays.toString(literals));
      }
      head = Math.max(head, literal);
    }
    undoTo(0);
    if (isDerived(0)) {
      return;
    }
    int rule = heads.size();
    if (rule == missing.length) {
      missing = Arrays.copyOf(missing, 2 * rule);
    }
    for (int literal : literals) {
      if (literal < 0 && !isDerived(-literal)) {
        bodies.add(-literal);
        rulesUsing.add(-literal, rule);
        missing[rule]++;
      }
    }
    heads.add(head);
    bodyStarts.add(bodies.size());
    if (missing[rule] == 0 && !isDerived(head)) {
      derive(head, rule);
      propagate();
    }
  }

  @Override
  public Answer solve(int[] assumptions, long maxConflicts) {
    Stopped.check(budget);
    callCounter.incrementAndGet();
    nextStamp();
    for (int assumption : assumptions) {
      if (assumption > 0) {
        stamps[assumption] = stamp;
      }
    }
    int kept = 0;
    while (kept < levelStarts.size() && stamps[trail[levelStarts.get(kept)]] == stamp) {
      kept++;
    }
    undoTo(kept);
    for (int i = 0; i < assumptions.length && !isDerived(0); i++) {
      if (assumptions[i] > 0) {
        assume(assumptions[i]);
      }
    }
    int[] forbidden = IntArrays.filter(assumptions, literal -> literal < 0);
    boolean refuted = isRefuted(forbidden);
    while (!refuted && !wishes.isEmpty()) {
      int level = levelStarts.size();
      assume(wishes.pop());
      if (isRefuted(forbidden)) {
        undoTo(level);
      }
    }
    wishes.clear();
    assert heads.size() + variables > MAX_CHECKED || isInOrder(assumptions, refuted);
    return refuted ? Answer.UNSATISFIABLE : Answer.SATISFIABLE;
  }

  /** Asserts that the trail is a derivation, and that it is a model unless it is a refutation. */
  private boolean isInOrder(int[] assumptions, boolean refuted) {
    int[] places = new int[variables + 1];
    Arrays.fill(places, Integer.MAX_VALUE);
    for (int place = 0; place < trailSize; place++) {
      int atom = trail[place];
      int rule = reasons[atom];
      places[atom] = place;
      assert rule != ASSUMED || !refuted || stamps[atom] == stamp
          : "a refutation rests on what was not assumed";
      assert rule == ASSUMED || (heads.get(rule) == atom && premisesFrom(place, rule, places) == 0)
          : "a reason does not imply its atom";
    }
    for (int rule = 0; rule < heads.size(); rule++) {
      assert missing[rule] == premisesFrom(propagated, rule, places) : "a rule has miscounted";
      assert refuted || isDerived(heads.get(rule)) || premisesFrom(trailSize, rule, places) > 0
          : "the model violates a rule";
    }
    return refuted || !IntArrays.any(assumptions, literal -> !isTrue(literal));
  }

  /** Counts the premises of a rule that are not on the trail before a place. */
  private int premisesFrom(int place, int rule, int[] places) {
    int count = 0;
    for (int k = bodyStarts.get(rule); k < bodyStarts.get(rule + 1); k++) {
      count += places[bodies.get(k)] >= place ? 1 : 0;
    }
    return count;
  }

  private boolean isRefuted(int[] negativeAssumptions) {
    refutedBy = 0;
    for (int i = 0; i < negativeAssumptions.length && !isDerived(refutedBy); i++) {
      refutedBy = -negativeAssumptions[i];
    }
    return isDerived(refutedBy);
  }

  private void assume(int atom) {
    if (!isDerived(atom)) {
      levelStarts.add(trailSize);
      derive(atom, ASSUMED);
      propagate();
    }
  }

  private boolean isDerived(int atom) {
    return reasons[atom] != UNDERIVED;
  }

  private void derive(int atom, int reason) {
    reasons[atom] = reason;
    trail[trailSize++] = atom;
  }

  private void propagate() {
    while (propagated < trailSize && !isDerived(0)) {
      int[] rules = rulesUsing.row(trail[propagated++]);
      for (int i = 1; i < rules[0]; i++) {
        int rule = rules[i];
        if (--missing[rule] == 0 && !isDerived(heads.get(rule))) {
          derive(heads.get(rule), rule);
        }
      }
    }
  }

  /** Returns the number of assumptions in force, for {@link #undoTo}. */
  public int level() {
    return levelStarts.size();
  }

  /** Assumes one more atom, and tells whether all that is assumed is still consistent. */
  public boolean push(int atom) {
    assume(atom);
    return isConsistent();
  }

  public boolean isConsistent() {
    return !isDerived(0);
  }

  public void undoTo(int level) {
    if (level >= levelStarts.size()) {
      return;
    }
    int start = levelStarts.get(level);
    while (propagated > start) {
      int[] rules = rulesUsing.row(trail[--propagated]);
      for (int i = 1; i < rules[0]; i++) {
        missing[rules[i]]++;
      }
    }
    while (trailSize > start) {
      reasons[trail[--trailSize]] = UNDERIVED;
    }
    levelStarts.truncate(level);
  }

  private void nextStamp() {
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      stamp = 1;
    }
  }

  @Override
  public int[] core() {
    IntList core = refutedBy == 0 ? new IntList() : IntList.of(-refutedBy);
    nextStamp();
    IntList open = IntList.of(refutedBy);
    while (!open.isEmpty()) {
      int atom = open.pop();
      int rule = reasons[atom];
      if (rule == ASSUMED) {
        core.add(atom);
        continue;
      }
      for (int k = bodyStarts.get(rule); k < bodyStarts.get(rule + 1); k++) {
        if (stamps[bodies.get(k)] != stamp) {
          stamps[bodies.get(k)] = stamp;
          open.add(bodies.get(k));
        }
      }
    }
    return core.toArray();
  }

  @Override
  public boolean isTrue(int literal) {
    return isDerived(Math.abs(literal)) == literal > 0;
  }

  @Override
  public void setPhase(int literal) {
    if (literal > 0) {
      wishes.add(literal);
    }
  }

  @Override
  public int[] implied(int literal) {
    undoTo(0);
    int start = trailSize;
    if (literal > 0 && !isDerived(0)) {
      assume(literal);
    }
    if (isDerived(0) || (literal < 0 && isDerived(-literal))) {
      return new int[] {-literal};
    }
    return IntArrays.filter(Arrays.copyOfRange(trail, start, trailSize), atom -> atom != literal);
  }
}
