package dev.wherefore.owl.internal.answer;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The lists of entailments that can be asked for as a whole. */
public final class Entailments {
  private Entailments() {}

  public static Node inconsistency(Terms terms) {
    return terms.of(Op.SUB_CLASS, terms.thing, terms.nothing);
  }

  /** Returns the claims that each class is empty, and that nothing has each property. */
  public static List<Node> emptiness(Terms terms, List<Node> classes, List<Node> properties) {
    return Stream.concat(
            classes.stream(), properties.stream().map(name -> terms.of(Op.SOME, name, terms.thing)))
        .map(subject -> terms.of(Op.SUB_CLASS, subject, terms.nothing))
        .toList();
  }

  /** Returns the class or property that such a claim is about. */
  public static Node subject(Node emptiness) {
    Node sub = emptiness.args[0];
    return sub.op == Op.SOME ? sub.args[0] : sub;
  }

  /**
   * Returns each subsumption between named classes that are not equivalent, except those under
   * Thing.
   */
  public static List<Node> strictSubsumptions(
      Engine engine, Terms terms, List<Node> classes, Context context) {
    Map<Node, List<Node>> above = engine.superClasses(classes, context);
    List<Node> everywhere =
        requireNonNull(engine.superClasses(List.of(terms.thing), context).get(terms.thing));
    List<Node> questions = new ArrayList<>();
    for (Node name : classes) {
      List<Node> supers = new ArrayList<>(requireNonNull(above.get(name)));
      supers.sort(Comparator.comparing(node -> node.text));
      for (Node sup : supers) {
        if (sup.equals(terms.nothing)
            || !(above.getOrDefault(sup, List.of()).contains(name) || everywhere.contains(sup))) {
          synchronized (terms) {
            questions.add(terms.of(Op.SUB_CLASS, name, sup));
          }
        }
      }
    }
    return questions;
  }

  /** Keeps the empty classes that are not stated to lie strictly under another empty class. */
  public static List<Node> mostGeneral(List<Node> faults, Collection<Node> axioms) {
    Map<Node, List<Node>> stated = new HashMap<>();
    faults.forEach(fault -> stated.put(subject(fault), new ArrayList<>()));
    for (Node axiom : axioms) {
      int subjects =
          axiom.op == Op.EQUIVALENT ? axiom.args.length : axiom.op == Op.SUB_CLASS ? 1 : 0;
      for (int i = 0; i < subjects; i++) {
        List<Node> supers = stated.get(axiom.args[i]);
        if (supers != null) {
          Arrays.stream(axiom.args)
              .flatMap(side -> side.op == Op.AND ? Arrays.stream(side.args) : Stream.of(side))
              .filter(stated::containsKey)
              .forEach(supers::add);
        }
      }
    }
    return faults.stream()
        .filter(
            fault ->
                above(subject(fault), stated).stream()
                    .allMatch(sup -> above(sup, stated).contains(subject(fault))))
        .toList();
  }

  private static Set<Node> above(Node name, Map<Node, List<Node>> stated) {
    Set<Node> reached = new HashSet<>(Set.of(name));
    for (Deque<Node> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      requireNonNull(stated.get(open.pop())).stream().filter(reached::add).forEach(open::add);
    }
    return reached;
  }
}
