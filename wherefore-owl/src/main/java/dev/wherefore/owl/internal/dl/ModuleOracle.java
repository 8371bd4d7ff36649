package dev.wherefore.owl.internal.dl;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells which sets of axioms entail one question. The reasoner is asked last: after what is known
 * from earlier calls, about the set and about its module, and after the EL engine.
 */
final class ModuleOracle {
  private final Node question;
  private final Reasoner reasoner;
  private final HornEngine horn;
  private final Doubts doubts;
  private final List<List<Node>> entailing = new ArrayList<>();
  private final List<Set<Node>> notEntailing = new ArrayList<>();

  ModuleOracle(Node question, Reasoner reasoner, HornEngine horn, Doubts doubts) {
    this.question = question;
    this.reasoner = reasoner;
    this.horn = horn;
    this.doubts = doubts;
  }

  synchronized void addJustification(List<Node> justification) {
    entailing.add(justification);
  }

  /** Runs {@code onWork} when it cannot answer from memory. */
  synchronized boolean follows(List<Node> axioms, Runnable onWork, Context context) {
    Set<Node> given = new HashSet<>(axioms);
    if (entailing.stream().anyMatch(given::containsAll)) {
      return true;
    }
    List<Node> questions = List.of(question);
    List<Node> module = reasoner.module(axioms, questions, context);
    if (notEntailing.stream().anyMatch(known -> known.containsAll(module))) {
      return false;
    }
    onWork.run();
    HornEngine quick = horn.over(module, questions);
    boolean follows =
        !quick.holding(questions, context).isEmpty()
            || ((!question.isElQuestion() || !quick.isComplete())
                && !reasoner.holding(module, questions, doubts, context).isEmpty());
    if (follows) {
      entailing.add(module);
    } else {
      notEntailing.add(given);
    }
    return follows;
  }
}
