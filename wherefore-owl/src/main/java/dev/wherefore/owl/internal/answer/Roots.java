package dev.wherefore.owl.internal.answer;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Tells the faults that are causes from those that are consequences. A fault is a root if it has a
 * justification of which no smaller part makes anything empty: a kernel. Mending every root mends
 * all.
 */
public final class Roots {
  /** The effort for all faults together. Each may spend a part of what the earlier ones left. */
  private static final int EFFORT = 60_000;

  private static final int PARTS = 4;

  private final Engine engine;
  private final Map<Node, Node> faultOf = new HashMap<>();
  private final KnownSets kernels = new KnownSets();
  private final Map<List<Node>, List<Node>> owners = new HashMap<>();
  private final Set<Node> roots = new HashSet<>();
  private final Map<Node, Set<Node>> causes = new HashMap<>();
  private final Set<Node> undecided = new HashSet<>();
  private final Map<Node, Integer> heirs = new HashMap<>();
  private final List<Node> faults;
  private long spare = EFFORT;

  private Roots(Engine engine, List<Node> faults) {
    this.engine = engine;
    this.faults = faults;
    faults.forEach(fault -> faultOf.put(Entailments.subject(fault), fault));
  }

  /** Takes all the claims of emptiness that follow from a consistent ontology. */
  public static Roots of(Engine engine, List<Node> faults, Context context) {
    Roots roots = new Roots(engine, faults);
    for (Node fault : faults) {
      roots.judge(fault, context);
    }
    roots.undecided.removeAll(roots.roots);
    faults.forEach(
        fault -> roots.causes(fault).forEach(root -> roots.heirs.merge(root, 1, Integer::sum)));
    return roots;
  }

  private void judge(Node fault, Context context) {
    Set<Node> found = new LinkedHashSet<>();
    causes.put(fault, found);
    long share = spare / PARTS;
    Effort effort = new Effort(share);
    Predicate<List<Node>> isOwn =
        justification -> {
          List<Node> kernel = kernelIn(justification, fault, context);
          found.addAll(requireNonNull(owners.get(kernel)));
          return roots.contains(fault);
        };
    if (!roots.contains(fault) && !engine.searchBeyond(fault, kernels, effort, context, isOwn)) {
      undecided.add(fault);
    }
    spare -= share - effort.left();
  }

  private List<Node> kernelIn(List<Node> justification, Node fault, Context context) {
    List<Node> known = kernels.within(justification);
    if (known != null) {
      return known;
    }
    Set<Node> mentioned = new LinkedHashSet<>();
    justification.forEach(axiom -> axiom.forEachName(mentioned::add));
    List<Node> suspects = mentioned.stream().map(faultOf::get).filter(Objects::nonNull).toList();
    Engine part = engine.over(justification, suspects);
    List<Node> holding = part.holding(suspects, context);
    for (Node other : holding) {
      List<Node> ofOther =
          other.equals(fault) ? justification : part.oneJustification(other, context);
      if (ofOther.size() < justification.size()) {
        return kernelIn(ofOther, other, context);
      }
    }
    kernels.add(justification);
    owners.put(justification, holding);
    roots.addAll(holding);
    return justification;
  }

  public boolean isRoot(Node fault) {
    return roots.contains(fault);
  }

  /** Tells whether a fault inherits, but has too many justifications to rule out one of its own. */
  public boolean isUndecided(Node fault) {
    return undecided.contains(fault);
  }

  /** Returns some of the roots from which a fault inherits. */
  public Set<Node> causes(Node fault) {
    return isRoot(fault) ? Set.of() : causes.getOrDefault(fault, Set.of());
  }

  /** Returns how many faults are known to inherit from a root. */
  public int heirs(Node root) {
    return heirs.getOrDefault(root, 0);
  }

  /** Returns the faults: first the roots, by how many inherit from each. */
  public List<Node> rootsFirst() {
    return faults.stream()
        .sorted(Comparator.comparingInt(fault -> isRoot(fault) ? -heirs(fault) : 1))
        .toList();
  }
}
