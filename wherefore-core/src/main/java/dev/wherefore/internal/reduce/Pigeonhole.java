package dev.wherefore.internal.reduce;

import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** No hole has two pigeons and no pigeon two holes. Can all pigeons be placed? */
public final class Pigeonhole extends Reduction {
  private final int pigeons;
  private final int holes;

  public Pigeonhole(int pigeons, int holes) {
    super(ones((long) pigeons * holes));
    this.pigeons = pigeons;
    this.holes = holes;
  }

  @Override
  void encode(Program program) {
    for (int hole = 1; hole <= holes; hole++) {
      program.atMostOne(IntStream.iterate(hole, next -> next + holes).limit(pigeons).toArray());
    }
    for (int pigeon = 0; pigeon < pigeons; pigeon++) {
      program.atMostOne(IntStream.rangeClosed(pigeon * holes + 1, (pigeon + 1) * holes).toArray());
    }
  }

  @Override
  public boolean accepts(BitSet members) {
    return members.cardinality() == pigeons
        && members.stream().map(member -> (member - 1) / holes).distinct().count() == pigeons
        && members.stream().map(member -> (member - 1) % holes).distinct().count() == pigeons;
  }

  @Override
  OptionalInt quota() {
    return OptionalInt.of(pigeons);
  }

  @Override
  public String name(int member) {
    return "pigeon " + ((member - 1) / holes + 1) + " in hole " + ((member - 1) % holes + 1);
  }
}
