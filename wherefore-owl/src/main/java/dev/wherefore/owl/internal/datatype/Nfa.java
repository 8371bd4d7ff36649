package dev.wherefore.owl.internal.datatype;

import dev.wherefore.internal.base.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Thompson's automaton for several patterns at once. State i accepts for pattern i. */
final class Nfa {
  private static final int MAX_STATES = 50_000;

  /** Without characters, it passes to all its targets at no cost. */
  private record State(@Nullable BitSet characters, IntList targets) {}

  private final List<State> states = new ArrayList<>();
  private final int patterns;
  final BitSet start;

  Nfa(List<String> patterns) {
    this.patterns = patterns.size();
    patterns.forEach(unused -> add(new BitSet()));
    IntList firsts = new IntList();
    for (int i = 0; i < patterns.size(); i++) {
      firsts.add(XsdRegex.parse(patterns.get(i)).addTo(this, i));
    }
    start = closure(firsts);
  }

  int step(BitSet characters, int next) {
    return add(characters, next);
  }

  int fork(int... targets) {
    return add(null, targets);
  }

  int loop(XsdRegex.Expression body, int next) {
    int head = fork(next);
    states.get(head).targets().add(body.addTo(this, head));
    return head;
  }

  private int add(@Nullable BitSet characters, int... targets) {
    if (states.size() == MAX_STATES) {
      throw new TooLarge();
    }
    State state = new State(characters, new IntList());
    for (int target : targets) {
      state.targets().add(target);
    }
    states.add(state);
    return states.size() - 1;
  }

  List<BitSet> characterClasses() {
    return states.stream().map(State::characters).filter(Objects::nonNull).toList();
  }

  BitSet after(BitSet current, int character) {
    IntList reached = new IntList();
    for (int i = current.nextSetBit(0); i >= 0; i = current.nextSetBit(i + 1)) {
      State state = states.get(i);
      if (state.characters() != null && state.characters().get(character)) {
        reached.add(state.targets().get(0));
      }
    }
    return closure(reached);
  }

  /** Returns the patterns that accept in some states. */
  BitSet accepting(BitSet current) {
    return current.get(0, patterns);
  }

  /** Returns the patterns that match all of a text. */
  BitSet matching(String text) {
    BitSet current = start;
    for (int character : text.codePoints().toArray()) {
      current = after(current, character);
    }
    return accepting(current);
  }

  private BitSet closure(IntList open) {
    BitSet waiting = new BitSet();
    BitSet forks = new BitSet();
    while (!open.isEmpty()) {
      int number = open.pop();
      State state = states.get(number);
      if (state.characters() != null) {
        waiting.set(number);
      } else if (!forks.get(number)) {
        forks.set(number);
        for (int i = 0; i < state.targets().size(); i++) {
          open.add(state.targets().get(i));
        }
      }
    }
    return waiting;
  }
}
