package dev.wherefore.owl.internal.answer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BulkTest {
  private final Terms terms = new Terms();

  /** Both questions span 14 diamonds, and so have 2^14 justifications. */
  @ParameterizedTest
  @CsvSource({
    "false, 99999, 16384, COMPLETE",
    "false, 12000, 12000, RESULT_LIMIT",
    "true,  99999, 10000, OUT_OF_TIME"
  })
  void postponedSetsAreReportedOnce(boolean stop, long max, int each, Status expected) {
    List<Node> axioms = new ArrayList<>();
    for (int i = 0; i < 15; i++) {
      for (String side : List.of("left" + i, "right" + i)) {
        axioms.add(subClass("a" + i, side));
        axioms.add(subClass(side, "a" + (i + 1)));
      }
    }
    List<Node> questions = List.of(subClass("a0", "a14"), subClass("a1", "a15"));
    Engine engine = new HornEngine(terms, axioms, terms.names(), questions);
    Budget budget = Budget.unlimited();
    List<String> sets = new ArrayList<>();
    Status status =
        Bulk.answer(
            new Answerer(engine, Goal.ALL_JUSTIFICATIONS),
            questions,
            null,
            new Context(Options.defaults().withBudget(budget).withMaxResults(max)),
            (question, set) -> {
              sets.add(set.stream().map(axiom -> axiom.id).sorted().toList().toString());
              if (stop) {
                budget.cancel();
              }
            });
    assertEquals(expected, status);
    assertEquals(2L * each, sets.size());
    assertEquals(2L * each, Set.copyOf(sets).size());
  }

  private Node subClass(String sub, String sup) {
    return terms.of(Op.SUB_CLASS, terms.name("urn:t#" + sub, 'C'), terms.name("urn:t#" + sup, 'C'));
  }
}
