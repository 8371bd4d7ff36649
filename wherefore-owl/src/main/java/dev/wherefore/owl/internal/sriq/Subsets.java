package dev.wherefore.owl.internal.sriq;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.owl.internal.el.PairMap;
import dev.wherefore.owl.internal.el.Proofs;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The subset construction, made as far as it is used. It forgets which axioms allow a move. */
final class Subsets implements Paths {
  private final Paths inner;
  private final Numbering<BitSet> sets = new Numbering<>();
  private final PairMap known = new PairMap();
  private final List<int[]> moves = new ArrayList<>();
  private final Map<Integer, BitSet> expected = new HashMap<>();

  Subsets(Paths inner) {
    this.inner = inner;
    sets.numberOf(new BitSet());
  }

  @Override
  public int start(int role) {
    BitSet set = new BitSet();
    set.set(inner.start(role));
    return sets.numberOf(set);
  }

  @Override
  public BitSet expected(int state) {
    return expected.computeIfAbsent(
        state,
        unused -> {
          BitSet roles = new BitSet();
          sets.get(state).stream().forEach(member -> roles.or(inner.expected(member)));
          return roles;
        });
  }

  @Override
  public int[] moves(int state, int edge) {
    int index = known.putIfAbsent(state, edge, moves.size());
    if (index == moves.size()) {
      BitSet next = new BitSet();
      for (int member :
          sets.get(state).stream().filter(one -> inner.expected(one).get(edge)).toArray()) {
        int[] found = inner.moves(member, edge);
        for (int i = 0; i < found.length; i += 2) {
          next.set(found[i]);
        }
      }
      IntList pairs = next.get(ACCEPT) ? IntList.of(ACCEPT, Proofs.NONE) : new IntList();
      next.clear(ACCEPT);
      if (!next.isEmpty()) {
        pairs.add(sets.numberOf(next));
        pairs.add(Proofs.NONE);
      }
      moves.add(pairs.toArray());
    }
    return moves.get(index);
  }
}
