package dev.wherefore.models.internal.flatzinc;

import java.util.List;

/** An argument in FlatZinc. Asking one for another kind is an {@link IllegalArgumentException}. */
public sealed interface Value
    permits Value.Int, Value.Real, Value.Text, Value.Array, Value.Call, IntSet, FlatVariable {
  /** A number, or a truth value as 1 or 0. */
  record Int(long value) implements Value {}

  /** A float or a set of floats, which may stand in annotations and in unused parameters. */
  record Real() implements Value {}

  record Text(String value) implements Value {}

  record Array(List<Value> values) implements Value {}

  /** An annotation. */
  record Call(String name, List<Value> arguments) implements Value {}

  default long number() {
    return as(Int.class, "an integer").value();
  }

  default String text() {
    return as(Text.class, "a string").value();
  }

  default List<Value> elements() {
    return as(Array.class, "an array").values();
  }

  /** Returns the elements of an array, or else this value alone. */
  default List<Value> cells() {
    return this instanceof Array array ? array.values : List.of(this);
  }

  default IntSet set() {
    return as(IntSet.class, "a set of integers");
  }

  default long[] numbers() {
    return elements().stream().mapToLong(Value::number).toArray();
  }

  private <T> T as(Class<T> kind, String what) {
    if (!kind.isInstance(this)) {
      throw new IllegalArgumentException("expected " + what);
    }
    return kind.cast(this);
  }
}
