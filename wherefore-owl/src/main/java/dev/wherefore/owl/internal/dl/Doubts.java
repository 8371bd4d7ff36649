package dev.wherefore.owl.internal.dl;

import dev.wherefore.owl.internal.syntax.Node;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The questions that one query has left undecided, and the axioms in their way. */
final class Doubts {
  private final Set<Node> questions = new LinkedHashSet<>();
  private final Set<Node> inTheWay = new LinkedHashSet<>();

  /** Returns how many questions there now are, or 0 if this one was known. */
  synchronized int add(Node question) {
    return questions.add(question) ? questions.size() : 0;
  }

  synchronized void blame(List<Node> axioms) {
    inTheWay.addAll(axioms);
  }

  synchronized boolean has(Node question) {
    return questions.contains(question);
  }

  synchronized List<Node> inTheWay() {
    return List.copyOf(inTheWay);
  }
}
