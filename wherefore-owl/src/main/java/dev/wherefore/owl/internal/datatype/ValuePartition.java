package dev.wherefore.owl.internal.datatype;

import dev.wherefore.owl.internal.syntax.DataValues.Value;
import dev.wherefore.owl.internal.syntax.Fraction;
import dev.wherefore.owl.internal.syntax.ValueSpace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Splits all data values into regions that some datatypes do not tell apart, and counts the values
 * of each. A region is named by the indices of the datatypes that hold it.
 */
public final class ValuePartition {
  /** Stands for any greater count too. No reasoner could tell this many values apart. */
  public static final long AMPLE = 1L << 40;

  /** An instant is one value in each zone, to the minute, from -14:00 to +14:00. */
  private static final int ZONES = 2 * 14 * 60 + 1;

  /** The positions strictly between two limits, or one limit that is given twice. */
  private record Piece(@Nullable Fraction low, @Nullable Fraction high) {
    boolean isPoint() {
      return low != null && low.equals(high);
    }

    Fraction example() {
      if (low == null) {
        return high == null ? Fraction.ZERO : high.plus(-1);
      }
      return high == null ? low.plus(1) : low.towards(high);
    }

    long integers() {
      if (low == null || high == null) {
        return AMPLE;
      } else if (isPoint()) {
        return low.isInteger() ? 1 : 0;
      }
      BigInteger count = high.ceiling().subtract(low.floor()).subtract(BigInteger.ONE);
      return count.min(BigInteger.valueOf(AMPLE)).longValueExact();
    }
  }

  private record Patterns(List<String> sources, Nfa nfa) {}

  private final List<Datatype> types;
  private final Map<ValueSpace, Patterns> patterns = new EnumMap<>(ValueSpace.class);
  private final Map<BitSet, Long> sizes = new LinkedHashMap<>();

  /** May throw {@link TooLarge}. */
  public ValuePartition(List<Datatype> types, Runnable checkBudget) {
    this.types = types;
    for (ValueSpace space : ValueSpace.values()) {
      List<Datatype> present =
          types.stream().filter(type -> type.positions.containsKey(space)).toList();
      if (present.isEmpty()) {
        continue;
      }
      switch (space) {
        case STRING, TAGGED_STRING, URI -> splitStrings(space, present, checkBudget);
        default -> {
          for (Piece piece : pieces(space, present)) {
            checkBudget.run();
            add(region(space, piece.example(), new BitSet(), ""), count(space, piece));
          }
        }
      }
    }
  }

  /** Returns the sizes of the regions that lie in some datatype. The rest is infinite. */
  public Map<BitSet, Long> sizes() {
    return sizes;
  }

  public BitSet regionOf(Value value) {
    Patterns own = patterns.get(value.space());
    BitSet matching = own == null ? new BitSet() : own.nfa().matching(value.text());
    return region(value.space(), value.position(), matching, value.language());
  }

  static long sum(long one, long other) {
    return Math.min(AMPLE, one + other);
  }

  private void add(BitSet region, long size) {
    if (size > 0 && !region.isEmpty()) {
      sizes.merge(region, size, ValuePartition::sum);
    }
  }

  private BitSet region(ValueSpace space, Fraction position, BitSet matching, String language) {
    Patterns own = patterns.get(space);
    BitSet region = new BitSet();
    for (int i = 0; i < types.size(); i++) {
      Datatype type = types.get(i);
      Interval interval = type.positions.get(space);
      region.set(
          i,
          interval != null
              && interval.contains(position)
              && type.admitsLanguage(language)
              && (own == null
                  || type.patterns.stream().map(own.sources()::indexOf).allMatch(matching::get)));
    }
    return region;
  }

  private static List<Piece> pieces(ValueSpace space, List<Datatype> present) {
    TreeSet<Fraction> limits = new TreeSet<>();
    for (Datatype type : present) {
      type.positions.getOrDefault(space, Interval.ALL).bounds().forEach(b -> limits.add(b.limit()));
    }
    List<Piece> pieces = new ArrayList<>();
    Fraction last = null;
    for (Fraction limit : limits) {
      pieces.add(new Piece(last, limit));
      pieces.add(new Piece(limit, limit));
      last = limit;
    }
    pieces.add(new Piece(last, null));
    return pieces;
  }

  private static long count(ValueSpace space, Piece piece) {
    return switch (space) {
      case DECIMAL, RATIONAL, IRRATIONAL ->
          !piece.isPoint() ? AMPLE : ValueSpace.of(piece.example()) == space ? 1 : 0;
      case LOCAL_TIME -> piece.isPoint() ? 1 : AMPLE;
      case ZONED_TIME -> piece.isPoint() ? ZONES : AMPLE;
      case XML -> AMPLE;
      case HEX, BASE64 -> {
        long count = 0;
        for (long i = 0; piece.low() != null && i < piece.integers() && count < AMPLE; i++) {
          BigInteger octets = shortest(piece).add(BigInteger.valueOf(i));
          count = sum(count, 1L << (8 * octets.min(BigInteger.valueOf(5)).intValueExact()));
        }
        yield count;
      }
      default -> piece.integers();
    };
  }

  /** Takes a piece of the lengths, whose limits are integers. */
  private static BigInteger shortest(Piece piece) {
    Fraction low = piece.low();
    return low == null ? BigInteger.ZERO : low.plus(piece.isPoint() ? 0 : 1).floor();
  }

  private void splitStrings(ValueSpace space, List<Datatype> present, Runnable checkBudget) {
    List<String> sources =
        present.stream().flatMap(type -> type.patterns.stream()).distinct().toList();
    Nfa nfa = new Nfa(sources);
    patterns.put(space, new Patterns(sources, nfa));
    StringCounts counts = new StringCounts(nfa, checkBudget);
    // Each range stands for the infinitely many tags that match it and no longer range.
    List<String> languages =
        Stream.concat(Stream.of("*"), present.stream().flatMap(t -> t.languageRanges.stream()))
            .distinct()
            .toList();
    for (Piece piece : pieces(space, present)) {
      if (piece.low() == null || piece.integers() == 0) {
        continue;
      }
      Fraction high = piece.high();
      long shortest = asLength(shortest(piece));
      long longest =
          high == null
              ? StringCounts.UNBOUNDED
              : asLength(high.floor()) - (piece.isPoint() ? 0 : 1);
      counts
          .between(shortest, longest)
          .forEach(
              (matching, size) -> {
                if (space == ValueSpace.TAGGED_STRING) {
                  languages.forEach(
                      tag -> add(region(space, piece.example(), matching, tag), AMPLE));
                } else {
                  add(region(space, piece.example(), matching, ""), size);
                }
              });
    }
  }

  private static long asLength(BigInteger length) {
    if (length.bitLength() > Long.SIZE - 2) {
      throw new TooLarge();
    }
    return length.longValueExact();
  }
}
