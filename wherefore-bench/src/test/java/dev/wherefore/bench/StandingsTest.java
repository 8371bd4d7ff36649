package dev.wherefore.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.bench.Scores.Score;
import dev.wherefore.bench.Standings.Column;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StandingsTest {
  private static final double OUT = -1;
  private static final List<Known> FILES =
      Stream.of("a", "b", "c", "d").map(name -> new Known(name, Path.of(name), List.of())).toList();

  @Test
  void timesAreSetAgainstTheBestPeerOfEachHardFile() {
    Standings standings =
        new Standings(
            FILES,
            times(9, 1, OUT, 3),
            List.of(times(0.4, 2, OUT, OUT), times(5, 8, 1.25, OUT)),
            10);
    assertEquals(List.of(FILES.get(2)), standings.missed());
    // The first file is too easy and no peer solves the last: the root of 1/2 * 10/1.25.
    assertEquals(2, standings.timeRatio(), 1e-9);
  }

  @Test
  void countsAreSetAgainstTheBetterPeerOfEachFile() {
    Standings standings =
        new Standings(
            FILES, counts(0, 80, 4, 7), List.of(counts(2, 1, 0, 7), counts(1, 10, 0, 7)), 10);
    // The fourth root of 1/2 * 8 * 4 * 1.
    assertEquals(2, standings.countRatio(), 1e-9);
  }

  private static Column times(double... seconds) {
    return new Column(
        "",
        file -> {
          double time = seconds[FILES.indexOf(file)];
          return time == OUT ? new Score(Scores.UNSOLVED, 0.6) : new Score("sat", time);
        });
  }

  private static Column counts(int... counts) {
    return new Column("", file -> new Score(Integer.toString(counts[FILES.indexOf(file)]), 10));
  }
}
