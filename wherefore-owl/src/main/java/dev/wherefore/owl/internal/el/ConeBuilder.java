package dev.wherefore.owl.internal.el;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.horn.Inferences;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the inferences behind some facts. Until the end, item i is written as ~i. */
public final class ConeBuilder {
  /** Tells which inferences to take. It sees those of one fact one after the other. */
  public interface Filter {
    boolean admits(int fact, int firstPremise);
  }

  private static final int FACT = 0;
  private static final int AXIOM = 1;

  private final Proofs proofs;
  private final List<Node> axioms;
  private final PairMap numbers = new PairMap();
  private final List<int[]> rules = new ArrayList<>();
  private final List<Node> used = new ArrayList<>();
  private final IntList open = new IntList();
  private int atoms;

  public ConeBuilder(Proofs proofs, List<Node> axioms) {
    this.proofs = proofs;
    this.axioms = axioms;
  }

  public int newAtom() {
    return atoms++;
  }

  public void addRule(int... conclusionAndPremises) {
    rules.add(conclusionAndPremises);
  }

  /** Lets an atom follow from a fact, if there is one. */
  public void follow(int atom, int fact) {
    if (fact != Proofs.NONE) {
      addRule(atom, atomOf(fact));
    }
  }

  private int atomOf(int fact) {
    int atom = numbers.putIfAbsent(fact, FACT, atoms);
    if (atom == atoms) {
      atoms++;
      open.add(fact);
      open.add(atom);
    }
    return atom;
  }

  private int itemOf(int axiom) {
    int item = numbers.putIfAbsent(axiom, AXIOM, used.size());
    if (item == used.size()) {
      used.add(axioms.get(axiom));
    }
    return ~item;
  }

  Cone build(int[] goals) {
    return build(goals, null);
  }

  public Cone build(int[] goals, @Nullable Filter filter) {
    int[] data = proofs.data;
    while (!open.isEmpty()) {
      int atom = open.pop();
      int fact = open.pop();
      for (int at = proofs.latest.get(fact); at != Proofs.NONE; at = data[at]) {
        int count = data[at + Proofs.COUNT];
        if (filter != null
            && !filter.admits(fact, count == 0 ? Proofs.NONE : data[at + Proofs.PREMISES])) {
          continue;
        }
        int axiom = data[at + Proofs.AXIOM];
        int[] rule = new int[count + (axiom == Rules.NO_AXIOM ? 1 : 2)];
        rule[0] = atom;
        for (int k = 0; k < count; k++) {
          rule[k + 1] = atomOf(data[at + Proofs.PREMISES + k]);
        }
        if (axiom != Rules.NO_AXIOM) {
          rule[count + 1] = itemOf(axiom);
        }
        rules.add(rule);
      }
    }
    int items = used.size();
    for (int[] rule : rules) {
      for (int k = 0; k < rule.length; k++) {
        rule[k] = rule[k] < 0 ? ~rule[k] : items + rule[k];
      }
    }
    int[] placed = IntArrays.map(goals, goal -> items + goal);
    return new Cone(
        new Inferences(items, items + atoms, placed[0], rules), rules, items + atoms, used, placed);
  }
}
