package dev.wherefore.internal.read.why;

import dev.wherefore.internal.read.Expansion;
import dev.wherefore.internal.read.Ranges;
import dev.wherefore.internal.read.why.Value.Sort;
import dev.wherefore.model.Expr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A set of constants, in the order in which they were listed. Numbers are kept as ranges. */
final class Members implements Value {
  /** Null if it holds a name. */
  final @Nullable Ranges numbers;

  private @Nullable List<Term> listed;
  private final Map<Long, Integer> places = new HashMap<>();

  Members(Ranges numbers) {
    this.numbers = numbers;
  }

  Members(List<Term> constants) {
    numbers = null;
    listed = new ArrayList<>();
    for (Term constant : constants) {
      if (places.putIfAbsent(key(constant), listed.size()) == null) {
        listed.add(constant);
      }
    }
  }

  /** Constants stay below 2^61, which leaves room for their sort. */
  private static long key(Term constant) {
    return 3 * constant.constant()
        + (constant.sort() == Sort.NUMBER ? 0 : constant.sort() == Sort.SYMBOL ? 1 : 2);
  }

  List<Term> list(Expansion expansion) {
    if (listed == null) {
      expansion.add(Objects.requireNonNull(numbers).size());
      listed =
          Arrays.stream(numbers.values()).mapToObj(value -> Term.number(Expr.of(value))).toList();
    }
    return listed;
  }

  /** Returns the place of a constant, from 0, or -1 if it is no member. */
  int place(Term constant, Expansion expansion) {
    if (places.isEmpty()) {
      for (Term member : list(expansion)) {
        places.put(key(member), places.size());
      }
    }
    return places.getOrDefault(key(constant), -1);
  }
}
