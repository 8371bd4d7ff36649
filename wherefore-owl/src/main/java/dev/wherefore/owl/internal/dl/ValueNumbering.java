package dev.wherefore.owl.internal.dl;

import static java.util.Objects.requireNonNull;

import dev.wherefore.owl.internal.datatype.Datatype;
import dev.wherefore.owl.internal.datatype.ValuePartition;
import dev.wherefore.owl.internal.syntax.DataValues;
import dev.wherefore.owl.internal.syntax.DataValues.Value;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Numbers the data values so that each of some datatypes and literals becomes a set of integers of
 * the same size, and all their intersections too. A slot is a run of integers that none of them
 * splits: one literal, or the rest of a region. The last slot is every value that got no number.
 */
final class ValueNumbering {
  private final Draft draft;
  private final Map<Node, BitSet> slotsOfType = new HashMap<>();
  private final Map<Value, Integer> slotOfValue = new HashMap<>();
  private final List<Long> starts = new ArrayList<>(List.of(0L));

  /** May throw {@link dev.wherefore.owl.internal.datatype.TooLarge}. */
  ValueNumbering(
      Draft draft, Map<Node, Datatype> types, Collection<Node> literals, Runnable checkBudget) {
    this.draft = draft;
    List<Node> names = List.copyOf(types.keySet());
    names.forEach(name -> slotsOfType.put(name, new BitSet()));
    ValuePartition partition = new ValuePartition(List.copyOf(types.values()), checkBudget);
    Map<BitSet, Set<Value>> named = new LinkedHashMap<>();
    partition.sizes().keySet().forEach(region -> named.put(region, new LinkedHashSet<>()));
    for (Node literal : literals) {
      checkBudget.run();
      Value value = DataValues.of(literal);
      BitSet region =
          value.kind() == DataValues.Kind.KNOWN ? partition.regionOf(value) : new BitSet();
      named.computeIfAbsent(region, unused -> new LinkedHashSet<>()).add(value);
    }
    named.forEach(
        (region, values) -> {
          int first = last();
          for (Value value : values) {
            slotOfValue.put(value, last());
            addSlot(1);
          }
          addSlot(partition.sizes().getOrDefault(region, 0L) - values.size());
          region.stream()
              .forEach(i -> requireNonNull(slotsOfType.get(names.get(i))).set(first, last()));
        });
  }

  private int last() {
    return starts.size() - 1;
  }

  private void addSlot(long size) {
    if (size > 0) {
      starts.add(starts.get(last()) + size);
    }
  }

  /** Tells whether it numbers all that a data range is made of. */
  boolean covers(Node range) {
    if (range.op == Op.LITERAL) {
      return slotOfValue.containsKey(DataValues.of(range));
    }
    return DataEncoding.isCompound(range)
        ? List.of(range.args).stream().allMatch(this::covers)
        : range.equals(draft.anyValue) || slotsOfType.containsKey(range);
  }

  Node literal(Node literal) {
    return integer(starts.get(requireNonNull(slotOfValue.get(DataValues.of(literal)))));
  }

  /** Returns a union of intervals and listed integers, or the complement of one. */
  Node range(Node range) {
    BitSet slots = slots(range);
    if (!slots.get(last())) {
      return union(slots);
    }
    slots.flip(0, starts.size());
    return slots.isEmpty() ? draft.anyValue : draft.otherValues(union(slots));
  }

  private BitSet slots(Node range) {
    BitSet slots = new BitSet();
    if (range.op == Op.LITERAL) {
      slots.set(requireNonNull(slotOfValue.get(DataValues.of(range))));
    } else if (range.equals(draft.anyValue)) {
      slots.set(0, starts.size());
    } else if (!DataEncoding.isCompound(range)) {
      slots.or(requireNonNull(slotsOfType.get(range)));
    } else if (range.op == Op.DATA_AND) {
      slots.set(0, starts.size());
      List.of(range.args).forEach(arg -> slots.and(slots(arg)));
    } else {
      List.of(range.args).forEach(arg -> slots.or(slots(arg)));
      slots.flip(0, range.op == Op.DATA_NOT ? starts.size() : 0);
    }
    return slots;
  }

  private Node union(BitSet slots) {
    Terms terms = draft.terms;
    List<Node> parts = new ArrayList<>();
    List<Node> listed = new ArrayList<>();
    for (int from = slots.nextSetBit(0), to; from >= 0; from = slots.nextSetBit(to)) {
      to = slots.nextClearBit(from);
      long least = starts.get(from);
      long greatest = starts.get(to) - 1;
      if (least == greatest) {
        listed.add(integer(least));
      } else {
        parts.add(
            terms.of(
                Op.FACETS,
                terms.name(Terms.XSD + "integer"),
                terms.name(Terms.XSD + "minInclusive"),
                integer(least),
                terms.name(Terms.XSD + "maxInclusive"),
                integer(greatest)));
      }
    }
    if (!listed.isEmpty()) {
      parts.add(terms.of(Op.DATA_ONE_OF, listed.toArray(new Node[0])));
    }
    return parts.isEmpty()
        ? draft.otherValues(draft.anyValue)
        : parts.size() == 1 ? parts.get(0) : terms.of(Op.DATA_OR, parts.toArray(new Node[0]));
  }

  private Node integer(long value) {
    return draft.terms.literal(Long.toString(value), Terms.XSD + "integer", "");
  }
}
