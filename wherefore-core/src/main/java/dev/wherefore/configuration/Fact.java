package dev.wherefore.configuration;

import dev.wherefore.internal.base.IntArrays;
import java.util.Arrays;
import java.util.List;

/** What a name stands for: one variable of the instance or, for a wide variable, all its bits. */
final class Fact {
  final String name;

  /** The literals that all hold exactly if it is true. */
  final int[] cube;

  Fact(String name, int... cube) {
    this.name = name;
    this.cube = cube;
  }

  /** Returns the clauses that give it a value. */
  List<int[]> clauses(boolean value) {
    return value
        ? Arrays.stream(cube).mapToObj(literal -> new int[] {literal}).toList()
        : List.of(IntArrays.negated(cube));
  }
}
