package dev.wherefore.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.bench.MusCheck.Verdict;
import dev.wherefore.logic.Formula;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MusCheckTest {
  private static final long AMPLE = 100_000;

  private final MusCheck check =
      new MusCheck(
          Formula.builder()
              .hard(-1, 2)
              .group(1, 1)
              .group(2, -2, 3)
              .group(2, -3)
              .group(3, 4)
              .group(4, -4)
              .build());

  @Test
  void onlyTheMusesOfAllSubsetsAreConfirmed() {
    for (int subset = 0; subset < 16; subset++) {
      int bits = subset;
      int[] members = IntStream.rangeClosed(1, 4).filter(i -> (bits >> (i - 1) & 1) == 1).toArray();
      boolean unsatisfiable = (bits & 0b0011) == 0b0011 || (bits & 0b1100) == 0b1100;
      Verdict expected =
          !unsatisfiable
              ? Verdict.SATISFIABLE
              : members.length == 2 ? Verdict.CONFIRMED : Verdict.NOT_MINIMAL;
      assertEquals(expected, check.of(members, AMPLE), Integer.toBinaryString(bits));
    }
  }

  @Test
  void unknownAndRepeatedMembersAreFaults() {
    assertEquals(Verdict.NOT_A_SUBSET, check.of(new int[] {3, 4, 5}, AMPLE));
    assertEquals(Verdict.NOT_A_SUBSET, check.of(new int[] {3, 4, 4}, AMPLE));
  }

  @Test
  void withoutTimeNothingIsConfirmed() {
    assertEquals(Verdict.UNFINISHED, check.of(new int[] {3, 4}, 0));
  }
}
