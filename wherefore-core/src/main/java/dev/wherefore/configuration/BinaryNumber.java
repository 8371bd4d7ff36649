package dev.wherefore.configuration;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.cp.encode.WideVariable;
import dev.wherefore.internal.cp.graph.Domain;
import dev.wherefore.internal.cp.graph.Unknown;
import dev.wherefore.internal.read.Lines;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A variable of a constraint model that has too many values to name each. */
final class BinaryNumber {
  private final Unknown unknown;
  private final Domain domain;

  /** In the instance's numbering, lowest first: how far it is above its least value. */
  final int[] bits;

  BinaryNumber(WideVariable variable, Instance instance) {
    unknown = variable.unknown();
    domain = unknown.node().domain;
    bits = variable.bits().stream().mapToInt(instance::denseLiteral).toArray();
  }

  Fact is(String text) {
    Long value = parse(text);
    if (value == null || !domain.contains(value)) {
      throw new IllegalArgumentException(
          Lines.quote(unknown.name())
              + " needs one of its values, from "
              + unknown.describe(domain.min())
              + " to "
              + unknown.describe(domain.max()));
    }
    return is(value);
  }

  private @Nullable Long parse(String text) {
    for (Map.Entry<Long, String> symbol : unknown.symbols().entrySet()) {
      if (symbol.getValue().equals(text)) {
        return symbol.getKey();
      }
    }
    return text.matches("-?\\d{1,18}") ? Long.valueOf(text) : null;
  }

  private Fact is(long value) {
    long offset = value - domain.min();
    return new Fact(
        unknown.name() + Vocabulary.IS + unknown.describe(value),
        IntArrays.map(
            IntArrays.range(bits.length), i -> (offset >> i & 1) == 1 ? bits[i] : -bits[i]));
  }

  /** Returns its value if all its bits are forced. */
  @Nullable Fact forced(IntPredicate isForced) {
    long value = domain.min();
    for (int i = 0; i < bits.length; i++) {
      if (isForced.test(bits[i])) {
        value += 1L << i;
      } else if (!isForced.test(-bits[i])) {
        return null;
      }
    }
    return is(value);
  }
}
