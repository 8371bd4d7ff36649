package dev.wherefore.conflict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Arguments, reasons and counters of the public calls. */
class ConflictCallsTest {
  private static final Options ALONE = Options.defaults().withThreads(1);
  private static final Constraints<Item> NOT_HORN =
      Constraints.of(Formula.builder().hard(1, 2).soft(2, -1).soft(3, -2).build());

  private static String refusal(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }

  @Test
  void refusesAnAlgorithmThatDoesNotFit() {
    assertEquals(
        "OMUS does not find one conflict",
        refusal(() -> Mus.one(NOT_HORN, Mus.Algorithm.OMUS, ALONE)));
    assertEquals(
        "OMUS does not find all conflicts",
        refusal(() -> Mus.all(NOT_HORN, Mus.Algorithm.OMUS, ALONE, set -> {})));
    assertEquals(
        "MARCO does not find cheapest conflicts",
        refusal(() -> Mus.cheapest(NOT_HORN, Mus.Algorithm.MARCO, ALONE)));
    assertEquals(
        "HGMUS needs Horn clauses", refusal(() -> Mus.one(NOT_HORN, Mus.Algorithm.HGMUS, ALONE)));
    assertEquals(
        "HGMUS needs Horn clauses",
        refusal(() -> Mus.all(NOT_HORN, Mus.Algorithm.HGMUS, ALONE, set -> {})));
    assertThrows(
        IllegalArgumentException.class,
        () -> NOT_HORN.withWeights(item -> BigDecimal.ONE.negate()));
  }

  @Test
  void saysWhyThereIsNone() {
    Constraints<String> free = Constraints.ofPredicate(List.of("a"), items -> true);
    Constraints<String> hopeless = Constraints.ofPredicate(List.of("a"), items -> false);
    assertEquals(Optional.of("the constraints are satisfiable"), Mus.one(free, ALONE).reason());
    assertEquals(
        Optional.of("the hard part conflicts on its own"), Mcs.one(hopeless, ALONE).reason());
    assertEquals("[] at cost 0", Mus.one(hopeless, ALONE).best().orElseThrow().toString());
  }

  @Test
  void aLimitOnResultsEndsAListingButNotTheSearchForOne() {
    Options one = ALONE.withMaxResults(1);
    assertEquals(Status.COMPLETE, Mcs.one(NOT_HORN, one).status());
    assertEquals(Status.RESULT_LIMIT, Mcs.all(NOT_HORN, one, set -> {}).status());
    assertEquals(BigDecimal.ZERO, Mcs.one(NOT_HORN, one).lowerBound());
    assertEquals(BigDecimal.valueOf(2), Mcs.all(NOT_HORN, ALONE, set -> {}).lowerBound());
  }

  @Test
  void countsPartsAndUsesNoSatSolverOnHornClauses() {
    Formula.Builder builder = Formula.builder();
    IntStream.rangeClosed(1, 3).forEach(x -> builder.soft(1, x).soft(1, -x));
    Constraints<Item> horn = Constraints.of(builder.build());
    assertEquals(3, Mus.one(horn, ALONE).statistics().get("independent parts"));
    for (Outcome<?> outcome :
        List.of(Mus.one(horn, ALONE), Mcs.one(horn, ALONE), Mus.all(horn, ALONE, set -> {}))) {
      assertEquals(0, outcome.statistics().getOrDefault("SAT calls", 0L));
    }
    assertNull(Mus.all(horn, ALONE, set -> {}).statistics().get("independent parts"));
    for (Mus.Algorithm algorithm : List.of(Mus.Algorithm.HGMUS, Mus.Algorithm.MARCO)) {
      assertEquals(
          algorithm == Mus.Algorithm.HGMUS ? 3 + 8 : 3 * 3,
          Mus.all(horn, algorithm, ALONE, set -> {}).statistics().get("iterations"));
    }
  }

  /** The test is not monotone, so a search takes a set for minimal that is not. */
  @Test
  void verifyingCatchesACheapestSetThatIsWrong() {
    int[] calls = {0};
    Constraints<String> fickle =
        Constraints.ofPredicate(List.of("a", "b"), items -> ++calls[0] > 0 && items.size() < 2);
    assertEquals(Status.COMPLETE, Mus.cheapest(fickle, ALONE).status());
    int honest = calls[0];
    calls[0] = 0;
    Constraints<String> turning =
        Constraints.ofPredicate(
            List.of("a", "b"), items -> ++calls[0] > honest || items.size() < 2);
    assertEquals(
        "[a, b] is no conflict",
        assertThrows(
                VerificationException.class, () -> Mus.cheapest(turning, ALONE.withVerify(true)))
            .getMessage());
  }
}
