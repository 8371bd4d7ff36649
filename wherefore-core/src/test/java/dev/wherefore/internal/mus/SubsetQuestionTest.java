package dev.wherefore.internal.mus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Assumption;
import dev.wherefore.internal.base.SourceCheck;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ItemSystem;
import dev.wherefore.internal.subset.PredicateSystem;
import dev.wherefore.internal.subset.Question;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.VerificationException;
import dev.wherefore.testing.SmallFormula;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Items 0 and 1 conflict within assumed ranges, and item 2 is free. */
class SubsetQuestionTest {
  private static final Options OPTIONS = SmallFormula.ALONE.withVerify(true);
  private static final Weights ONES = new Weights(Collections.nCopies(3, BigDecimal.ONE));

  /** What the reader was asked. */
  private final List<String> asked = new ArrayList<>();

  private boolean answers(String question, boolean answer) {
    asked.add(question);
    return answer;
  }

  private SubsetQuestion question(boolean ofConflicts, boolean proves, boolean refutes) {
    ItemSystem plain = new PredicateSystem(ONES, items -> SmallFormula.mask(items) % 4 != 3);
    Assumption ranges =
        new Assumption() {
          @Override
          public boolean suffices() {
            return false;
          }

          @Override
          public boolean provesConflict(BitSet kept, Options options) {
            return answers("conflict " + kept, proves);
          }

          @Override
          public boolean provesEveryConflict(Options options) {
            return answers("every conflict", proves);
          }
        };
    SourceCheck source =
        (satisfiable, kept, options) ->
            answers((satisfiable ? "holds " : "fails ") + kept, refutes);
    InvocationHandler assuming =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "assumption" -> Optional.of(ranges);
              case "sourceCheck" -> Optional.of(source);
              default -> method.invoke(plain, arguments);
            };
    ItemSystem system =
        (ItemSystem)
            Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {ItemSystem.class}, assuming);
    return new SubsetQuestion(system, ofConflicts, item -> "item " + item);
  }

  @Test
  void aConflictIsCertainOnlyIfProvedOverAllIntegers() {
    int[] conflict = {0, 1};
    for (boolean proves : new boolean[] {true, false}) {
      asked.clear();
      SubsetQuestion question = question(true, proves, false);
      question.inspect(conflict, new Context(OPTIONS));
      assertEquals(proves, question.isCertain(Question.Aim.ANY, conflict, OPTIONS));
      assertEquals(
          proves ? List.of("conflict {0, 1}", "fails {0, 1}") : List.of("conflict {0, 1}"), asked);
    }
  }

  @Test
  void aRepairIsCertainOnlyIfWhatItMendsIsProved() {
    for (boolean proves : new boolean[] {true, false}) {
      SubsetQuestion question = question(false, proves, false);
      for (Question.Aim aim : Question.Aim.values()) {
        asked.clear();
        assertTrue(question.isCertain(aim, new int[0], OPTIONS));
        assertEquals(proves, question.isCertain(aim, null, OPTIONS));
        assertEquals(proves, question.isCertain(aim, new int[] {1}, OPTIONS));
        assertEquals(
            List.of(
                "conflict {}", aim == Question.Aim.ALL ? "every conflict" : "conflict {0, 1, 2}"),
            asked.subList(0, 2));
      }
    }
  }

  @Test
  void verifyingAsksTheSourceAboutWhatARepairLeaves() {
    SubsetQuestion question = question(false, true, true);
    question.inspect(new int[] {1}, new Context(SmallFormula.ALONE));
    assertEquals(List.of(), asked);
    assertThrows(
        VerificationException.class, () -> question.inspect(new int[] {1}, new Context(OPTIONS)));
    assertEquals(List.of("holds {0, 2}"), asked);
  }
}
