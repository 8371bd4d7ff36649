package dev.wherefore.bench;

import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.liveontologies.puli.Inference;
import org.liveontologies.puli.InferenceJustifier;
import org.liveontologies.puli.Inferences;
import org.liveontologies.puli.Proof;
import org.liveontologies.puli.pinpointing.ResolutionJustificationComputation;

/**
 * PULi's resolution on a Horn formula whose groups are single atoms. Its proof is built untimed.
 */
final class Puli implements Timed.Search {
  private static final int FALSE = 0;

  private final Map<Object, List<Inference<Integer>>> byConclusion = new HashMap<>();
  private final IdentityHashMap<Inference<Integer>, Set<Integer>> axioms = new IdentityHashMap<>();

  Puli(Formula formula) {
    Set<Integer> given =
        formula.items().stream()
            .map(item -> item.clauses().get(0)[0])
            .collect(Collectors.toCollection(HashSet::new));
    for (int[] clause : formula.hardClauses()) {
      for (int literal : clause) {
        // An axiom that can also be derived is a conclusion, which follows from itself as an axiom.
        if (given.remove(literal)) {
          add(literal, List.of(), Set.of(literal));
        }
      }
    }
    for (int[] clause : formula.hardClauses()) {
      int conclusion = FALSE;
      List<Integer> premises = new ArrayList<>();
      Set<Integer> used = new HashSet<>();
      for (int literal : clause) {
        if (literal > 0) {
          conclusion = literal;
        } else {
          (given.contains(-literal) ? used : premises).add(-literal);
        }
      }
      add(conclusion, premises, used);
    }
  }

  private void add(int conclusion, List<Integer> premises, Set<Integer> used) {
    Inference<Integer> inference = Inferences.create("rule", conclusion, premises);
    axioms.put(inference, used);
    byConclusion.computeIfAbsent(conclusion, unused -> new ArrayList<>()).add(inference);
  }

  @Override
  public boolean run(Budget budget, AtomicLong count) {
    Proof<Inference<Integer>> proof =
        conclusion -> byConclusion.getOrDefault(conclusion, List.of());
    InferenceJustifier<Inference<Integer>, Set<Integer>> justifier = axioms::get;
    ResolutionJustificationComputation.<Integer, Inference<Integer>, Integer>getFactory()
        .create(proof, justifier, budget::isSpent)
        .newEnumerator(FALSE)
        .enumerate(unused -> count.incrementAndGet());
    return !budget.isSpent();
  }
}
