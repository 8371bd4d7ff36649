package dev.wherefore.models.internal.flatzinc;

import dev.wherefore.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The arguments of a call, as expressions. They are translated only when they are asked for. */
record Arguments(List<Value> values, Function<Value, Expr> translation) {
  int size() {
    return values.size();
  }

  Value value(int place) {
    if (place < 0 || place >= size()) {
      throw new IllegalArgumentException("too few arguments");
    }
    return values.get(place);
  }

  Expr one(int place) {
    return translation.apply(value(place));
  }

  List<Expr> many(int place) {
    List<Expr> all = new ArrayList<>();
    for (Value element : value(place).elements()) {
      all.add(translation.apply(element));
    }
    return all;
  }

  /** Returns the elements less an offset, for the globals that count places from 0. */
  List<Expr> shifted(int place, long offset) {
    return many(place).stream().map(element -> element.minus(Expr.of(offset))).toList();
  }

  Expr last() {
    return one(size() - 1);
  }

  Arguments withoutLast() {
    return new Arguments(values.subList(0, Math.max(0, size() - 1)), translation);
  }
}
