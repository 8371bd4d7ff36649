package dev.wherefore.owl.internal.answer;

import static java.util.Objects.requireNonNull;

import dev.wherefore.logic.Budget;
import dev.wherefore.owl.internal.el.Prover;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The lists of entailments that can be asked for as a whole. */
public final class Entailments {
  private Entailments() {}

  public static List<Node> unsatisfiable(Prover prover, Terms terms, Budget budget) {
    List<Node> questions = new ArrayList<>();
    for (Node name : terms.classes()) {
      if (prover.isUnsatisfiable(name, budget)) {
        questions.add(terms.of(Op.SUB_CLASS, name, terms.nothing));
      }
    }
    return questions;
  }

  /**
   * Returns each subsumption between named classes that are not equivalent, except those under
   * Thing.
   */
  public static List<Node> strictSubsumptions(Prover prover, Terms terms, Budget budget) {
    List<Node> classes = terms.classes();
    Map<Node, List<Node>> above = new HashMap<>();
    classes.forEach(name -> above.put(name, prover.superClasses(name, budget)));
    List<Node> everywhere = prover.superClasses(terms.thing, budget);
    List<Node> questions = new ArrayList<>();
    for (Node name : classes) {
      List<Node> supers = new ArrayList<>(requireNonNull(above.get(name)));
      supers.sort(Comparator.comparing(node -> node.text));
      for (Node sup : supers) {
        if (sup.equals(terms.nothing)
            || !(above.getOrDefault(sup, List.of()).contains(name) || everywhere.contains(sup))) {
          questions.add(terms.of(Op.SUB_CLASS, name, sup));
        }
      }
    }
    return questions;
  }
}
