package dev.wherefore.internal.horn;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.family.Zdd;
import dev.wherefore.internal.oracle.Context;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The supports of the goal as a ZBDD, by bucket elimination (Dechter 1999). Each atom has the
 * family of its rules' bodies, which takes its place in the families of the others. So a cycle
 * needs no iteration. The atoms are the negative variables, with the next to go on top.
 */
final class Elimination {
  final Zdd zdd;

  /** By variable: its item. */
  final int[] items;

  private final int goal;
  private final int[] atoms;
  private final int[] variables;

  /** By atom, and last the supports that were known before. */
  private final int[] families;

  /** By place in atoms: those whose families have it on top. */
  private final IntLists buckets;

  private int next;
  private int served;
  private int liveNodes;

  /** Takes an order of all items of the rules, and one from {@link #orderOfAtoms}. */
  Elimination(Inferences inferences, int[] items, int[] atoms, Context context) {
    this(inferences, items, atoms, new Zdd(Threshold.HORN_NODES.get(), context.budget()), Zdd.NONE);
  }

  private Elimination(Inferences inferences, int[] items, int[] atoms, Zdd zdd, int known) {
    this.zdd = zdd;
    this.items = items;
    goal = inferences.goal;
    this.atoms = atoms;
    variables = new int[inferences.atoms];
    for (int i = 0; i < items.length; i++) {
      variables[items[i]] = i;
    }
    for (int i = 0; i < atoms.length; i++) {
      variables[atoms[i]] = i - atoms.length;
    }
    families = new int[inferences.atoms + 1];
    families[inferences.atoms] = known;
    families[goal] = known;
    for (int[] rule : inferences.rules) {
      int[] body = Arrays.copyOfRange(rule, 1, rule.length);
      if (!IntArrays.any(body, atom -> atom == goal || atom == rule[0])) {
        int set = zdd.set(IntArrays.select(variables, body));
        families[rule[0]] = zdd.minimalUnion(families[rule[0]], set);
      }
    }
    buckets = new IntLists(atoms.length);
    for (int atom : IntArrays.concat(atoms, goal)) {
      file(atom);
    }
  }

  /** Once it has ended: starts on other rules over these items, with its supports as known. */
  Elimination followedBy(Inferences inferences, Context context) {
    Zdd copy = new Zdd(Threshold.HORN_NODES.get(), context.budget());
    int[] copies = IntArrays.range(zdd.size());
    for (int node = 2; node < copies.length; node++) {
      int top = zdd.top(node);
      copies[node] = copy.node(top, copies[zdd.lacking(node, top)], copies[zdd.having(node, top)]);
    }
    return new Elimination(
        inferences, items, orderOfAtoms(inferences, context), copy, copies[supports()]);
  }

  /** The items near the goal go on top, where a product shares all that lies below. */
  static int[] orderOfItems(Inferences inferences) {
    int[] rising =
        IntArrays.filter(new DepthFirst(inferences).postOrder, atom -> atom < inferences.items);
    return IntArrays.map(IntArrays.range(rising.length), i -> rising[rising.length - 1 - i]);
  }

  /**
   * Orders all atoms but the goal, by fewest premises. Without cycles, each comes after its own.
   */
  static int[] orderOfAtoms(Inferences inferences, Context context) {
    return requireNonNull(orderOfAtoms(inferences, Long.MAX_VALUE, context));
  }

  /** The same, or null if the substitutions would hand on more premises than that. */
  static int @Nullable [] orderOfAtoms(Inferences inferences, long maxFill, Context context) {
    final class Links {
      final Set<Integer> premises = new HashSet<>();
      final Set<Integer> users = new HashSet<>();

      long key(int atom) {
        return (long) Math.min(premises.size(), Short.MAX_VALUE) << 48
            | (long) Math.min(users.size(), Short.MAX_VALUE) << 32
            | atom;
      }
    }
    Map<Integer, Links> links = new HashMap<>();
    for (int[] rule : inferences.rules) {
      Links above = links.computeIfAbsent(rule[0], unused -> new Links());
      for (int atom : rule) {
        if (atom >= inferences.items && atom != rule[0] && atom != inferences.goal) {
          above.premises.add(atom);
          links.computeIfAbsent(atom, unused -> new Links()).users.add(rule[0]);
        }
      }
    }
    TreeSet<Long> open = new TreeSet<>();
    links.forEach((atom, own) -> open.add(own.key(atom)));
    IntList order = new IntList();
    long fill = 0;
    while (!open.isEmpty()) {
      context.checkBudget();
      int atom = requireNonNull(open.pollFirst()).intValue();
      if (atom == inferences.goal) {
        continue;
      }
      order.add(atom);
      Links gone = requireNonNull(links.get(atom));
      fill += (long) gone.premises.size() * gone.users.size();
      if (fill > maxFill) {
        return null;
      }
      Set<Integer> neighbours = new HashSet<>(gone.users);
      neighbours.addAll(gone.premises);
      for (int other : neighbours) {
        Links own = requireNonNull(links.get(other));
        open.remove(own.key(other));
        if (own.premises.remove(atom)) {
          own.premises.addAll(gone.premises);
          own.premises.remove(other);
        }
        if (own.users.remove(atom)) {
          own.users.addAll(gone.users);
          own.users.remove(other);
        }
        open.add(own.key(other));
      }
    }
    return order.toArray();
  }

  private void file(int atom) {
    int top = zdd.top(families[atom]);
    if (top < 0) {
      buckets.add(top + atoms.length, atom);
    }
  }

  /** Makes one substitution, or returns false at the end. One that throws can be tried again. */
  boolean step() {
    while (next < atoms.length && served == buckets.size(next)) {
      families[atoms[next++]] = Zdd.NONE;
      served = 0;
    }
    if (next == atoms.length || zdd.size() > 2L * liveNodes + Threshold.HORN_GARBAGE.get()) {
      zdd.collect(families);
      liveNodes = zdd.size();
    }
    if (next == atoms.length) {
      return false;
    }
    int atom = atoms[next];
    if (served == 0) {
      // A body that derives the goal leads to no other support.
      families[atom] = zdd.without(families[atom], families[goal]);
    }
    int user = buckets.row(next)[served + 1];
    if (families[user] == Zdd.NONE) {
      served++;
      return true;
    }
    int bodies =
        user == goal ? families[atom] : zdd.without(families[atom], zdd.set(variables[user]));
    int joined = zdd.minimalProduct(zdd.having(families[user], variables[atom]), bodies);
    families[user] = zdd.minimalUnion(zdd.lacking(families[user], variables[atom]), joined);
    served++;
    file(user);
    return true;
  }

  /** Once it has ended: returns the minimal sets that derive the goal, or were known to. */
  int supports() {
    return families[goal];
  }

  /** Returns those of them that were not known. */
  int newSupports() {
    return zdd.without(supports(), families[families.length - 1]);
  }
}
