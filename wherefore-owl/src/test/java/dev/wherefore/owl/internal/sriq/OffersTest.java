package dev.wherefore.owl.internal.sriq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.Budget;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A saturation that keeps all inferences passes everything down, and so is the reference. */
class OffersTest {
  private final Terms terms = new Terms();
  private final Random random = new Random(Long.getLong("seed", 1));
  private final List<Node> classes =
      IntStream.range(0, 14).mapToObj(i -> terms.name("urn:t#C" + i)).toList();

  @Test
  void passingOnlyWhatIsWantedGivesTheSameSubsumptions() {
    int count = Integer.getInteger("ontologies", 1500);
    int compared = 0;
    for (int i = 0; i < count; i++) {
      List<Node> axioms = new ArrayList<>();
      for (int k = 10 + random.nextInt(20); k > 0; k--) {
        axioms.add(axiom());
      }
      NormalForm form = new NormalForm(terms, axioms, classes, List.of());
      try {
        List<Boolean> expected = subsumptions(form, Trace.Keep.ALL);
        assertEquals(expected, subsumptions(form, Trace.Keep.NOTHING), axioms::toString);
        assertEquals(expected, subsumptions(form, Trace.Keep.FIRST), axioms::toString);
        compared++;
      } catch (Trace.TooMuch tooMuch) {
        // Counted below.
      }
    }
    assertTrue(compared > 0.9 * count, "compared " + compared);
  }

  private List<Boolean> subsumptions(NormalForm form, Trace.Keep keep) {
    Saturation lower = new Saturation(form, false, keep, own -> new Cases(own, 0));
    List<Boolean> follows = new ArrayList<>();
    for (Node sub : classes) {
      int start = form.classes.get(sub).start();
      lower.root(start);
      lower.run(Budget.unlimited());
      for (Node sup : classes) {
        follows.add(
            lower.passed(new Clausifier.Test(start, form.classes.get(sup).goal())) != Trace.ABSENT);
      }
    }
    return follows;
  }

  private Node axiom() {
    int sup = random.nextInt(4);
    return switch (random.nextInt(22)) {
      case 0, 1, 2, 3, 4, 5, 6, 7 -> terms.of(Op.SUB_CLASS, name(), some());
      case 8, 9 -> terms.of(Op.SUB_CLASS, some(), name());
      case 10, 11 -> terms.of(Op.EQUIVALENT, name(), terms.of(Op.AND, name(), some()));
      case 12 -> terms.of(Op.SUB_CLASS, terms.of(Op.AND, some(), some()), name());
      case 13, 14 -> terms.of(Op.SUB_CLASS, name(), terms.of(Op.ALL, role(4), name()));
      case 15 -> terms.of(Op.TRANSITIVE, role(4));
      case 16, 17 ->
          terms.of(Op.SUB_ROLE, terms.of(Op.CHAIN, role(sup + 1), role(sup)), property(sup));
      case 18 -> terms.of(Op.SUB_ROLE, role(sup), property(sup));
      case 19, 20 -> terms.of(Op.SUB_ROLE, thereAndBack(role(2), role(3)), property(3));
      default ->
          random.nextBoolean()
              ? terms.of(Op.DISJOINT, name(), name())
              : terms.of(Op.FUNCTIONAL, role(2));
    };
  }

  private Node thereAndBack(Node first, Node second) {
    return terms.of(Op.CHAIN, first, second, inverse(second), inverse(first));
  }

  private Node inverse(Node role) {
    return role.op == Op.NAME ? terms.of(Op.INVERSE, role) : role.args[0];
  }

  private Node some() {
    return terms.of(Op.SOME, role(4), name());
  }

  private Node name() {
    return classes.get(random.nextInt(classes.size()));
  }

  private Node role(int below) {
    Node property = property(random.nextInt(Math.max(1, below)));
    return random.nextBoolean() ? property : inverse(property);
  }

  private Node property(int number) {
    return terms.name("urn:t#p" + number);
  }
}
