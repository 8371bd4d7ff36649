package dev.wherefore.owl.internal.datatype;

import static dev.wherefore.owl.internal.datatype.ValuePartition.AMPLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Counts strings by their length and the patterns that they match, on the automaton of the subset
 * construction. It is asked about lengths in rising order.
 */
final class StringCounts {
  static final long UNBOUNDED = Long.MAX_VALUE;

  private static final int MAX_STATES = 20_000;
  private static final long MAX_MOVES = 200_000_000;

  /** Characters that no pattern tells apart. */
  private record Letter(int example, long size) {}

  private final Runnable checkBudget;
  private final List<Letter> alphabet;
  private final List<int[]> moves = new ArrayList<>();
  private final List<BitSet> accepting = new ArrayList<>();

  /** By state: how many strings of the current length end there. */
  private long[] strings;

  private long length;
  private boolean steady;

  StringCounts(Nfa nfa, Runnable checkBudget) {
    this.checkBudget = checkBudget;
    alphabet = alphabet(nfa);
    List<BitSet> states = new ArrayList<>(List.of(nfa.start));
    Map<BitSet, Integer> numbers = new HashMap<>(Map.of(nfa.start, 0));
    while (moves.size() < states.size()) {
      checkBudget.run();
      if (states.size() > MAX_STATES) {
        throw new TooLarge();
      }
      BitSet state = states.get(moves.size());
      int[] targets = new int[alphabet.size()];
      for (int i = 0; i < targets.length; i++) {
        BitSet target = nfa.after(state, alphabet.get(i).example());
        targets[i] = numbers.computeIfAbsent(target, unused -> states.size());
        if (targets[i] == states.size()) {
          states.add(target);
        }
      }
      moves.add(targets);
      accepting.add(nfa.accepting(state));
    }
    strings = new long[states.size()];
    strings[0] = 1;
  }

  private static List<Letter> alphabet(Nfa nfa) {
    Set<BitSet> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
    List<BitSet> classes = new ArrayList<>(List.of(CharacterClasses.XML));
    nfa.characterClasses().stream().filter(distinct::add).forEach(classes::add);
    BitSet cuts = CharacterClasses.of(CharacterClasses.END);
    for (BitSet set : classes) {
      for (int from = set.nextSetBit(0), to; from >= 0; from = set.nextSetBit(to)) {
        to = set.nextClearBit(from);
        cuts.set(from);
        cuts.set(to);
      }
    }
    Map<BitSet, Letter> letters = new LinkedHashMap<>();
    for (int from = 0, to; from < CharacterClasses.END; from = to) {
      to = cuts.nextSetBit(from + 1);
      BitSet inside = new BitSet();
      for (int i = 0; i < classes.size(); i++) {
        inside.set(i, classes.get(i).get(from));
      }
      if (inside.get(0)) {
        letters.merge(
            inside,
            new Letter(from, to - from),
            (one, other) -> new Letter(one.example(), one.size() + other.size()));
      }
    }
    return List.copyOf(letters.values());
  }

  /** Returns, by the patterns that they match, how many strings have a length in a range. */
  Map<BitSet, Long> between(long shortest, long longest) {
    Map<BitSet, Long> counts = new LinkedHashMap<>();
    while (length < shortest && !steady) {
      lengthen();
    }
    // By the pumping lemma, a state that so long a string reaches is reached by infinitely many.
    long pumps = longest == UNBOUNDED ? shortest + moves.size() : UNBOUNDED;
    long last = longest == UNBOUNDED ? pumps + moves.size() : longest;
    for (; length <= last && !steady; lengthen()) {
      add(counts, length >= pumps ? AMPLE : 1);
    }
    if (steady && length <= longest) {
      add(counts, longest == UNBOUNDED ? AMPLE : longest - Math.max(length, shortest) + 1);
    }
    return counts;
  }

  private void add(Map<BitSet, Long> counts, long times) {
    for (int state = 0; state < strings.length; state++) {
      if (strings[state] > 0) {
        long count = times > AMPLE / strings[state] ? AMPLE : times * strings[state];
        counts.merge(accepting.get(state), count, ValuePartition::sum);
      }
    }
  }

  private void lengthen() {
    checkBudget.run();
    if (++length * strings.length * alphabet.size() > MAX_MOVES) {
      throw new TooLarge();
    }
    long[] longer = new long[strings.length];
    for (int state = 0; state < strings.length; state++) {
      for (int i = 0; strings[state] > 0 && i < alphabet.size(); i++) {
        int target = moves.get(state)[i];
        longer[target] =
            ValuePartition.sum(longer[target], strings[state] * alphabet.get(i).size());
      }
    }
    steady = Arrays.equals(longer, strings);
    strings = longer;
  }
}
