package dev.wherefore.owl.internal.dl;

import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The role inclusions of some axioms, each also in its inverse form. For one thread. */
final class RoleHierarchy {
  record Role(Node name, boolean isInverse) {
    static Role of(Node property) {
      return property.op == Op.INVERSE ? of(property.args[0]).inverse() : new Role(property, false);
    }

    Role inverse() {
      return new Role(name, !isInverse);
    }

    boolean isUniversal() {
      return name.text.equals(Terms.OWL + "topObjectProperty");
    }
  }

  record Inclusion(List<Role> links, Role sup, Node axiom) {
    boolean isComplex() {
      return links.size() > 1;
    }
  }

  private final Map<Role, List<Inclusion>> into = new LinkedHashMap<>();
  private final Map<Role, Set<Role>> parts = new HashMap<>();
  private final Map<Role, Set<Role>> subRoles = new HashMap<>();
  private final Map<Role, Boolean> simple = new HashMap<>();

  RoleHierarchy(List<Node> axioms) {
    for (Node axiom : axioms) {
      for (Inclusion inclusion : inclusions(axiom)) {
        if (!inclusion.sup().isUniversal()) {
          List<Role> back = new ArrayList<>(inclusion.links().stream().map(Role::inverse).toList());
          Collections.reverse(back);
          add(inclusion);
          add(new Inclusion(back, inclusion.sup().inverse(), axiom));
        }
      }
    }
  }

  private void add(Inclusion inclusion) {
    into.computeIfAbsent(inclusion.sup(), unused -> new ArrayList<>()).add(inclusion);
  }

  /** Returns inclusions that say the same as an axiom, or none if it is of another kind. */
  static List<Inclusion> inclusions(Node axiom) {
    Node[] args = axiom.args;
    return switch (axiom.op) {
      case SUB_ROLE -> {
        Stream<Node> links = args[0].op == Op.CHAIN ? Stream.of(args[0].args) : Stream.of(args[0]);
        yield List.of(new Inclusion(links.map(Role::of).toList(), Role.of(args[1]), axiom));
      }
      case TRANSITIVE -> {
        Role role = Role.of(args[0]);
        yield List.of(new Inclusion(List.of(role, role), role, axiom));
      }
      case EQUIVALENT_ROLES -> alike(Stream.of(args).map(Role::of).toList(), axiom);
      case INVERSE_ROLES, SYMMETRIC ->
          alike(List.of(Role.of(args[0]), Role.of(args[args.length - 1]).inverse()), axiom);
      default -> List.of();
    };
  }

  private static List<Inclusion> alike(List<Role> roles, Node axiom) {
    return IntStream.range(0, roles.size())
        .mapToObj(
            i -> new Inclusion(List.of(roles.get(i)), roles.get((i + 1) % roles.size()), axiom))
        .toList();
  }

  List<Inclusion> into(Role role) {
    return into.getOrDefault(role, List.of());
  }

  /** Tells whether no chain, no transitive role and not the universal role lies under a role. */
  boolean isSimple(Role role) {
    return simple.computeIfAbsent(
        role,
        unused ->
            subRoles(role).stream()
                .noneMatch(
                    sub -> sub.isUniversal() || into(sub).stream().anyMatch(Inclusion::isComplex)));
  }

  /** Returns a role, and those that are built from it and that it is built from. */
  List<Role> cycle(Role role) {
    return parts(role).stream().filter(part -> parts(part).contains(role)).toList();
  }

  /** Returns the chains that recurse in a cycle for which we know no exact finite automaton. */
  Set<Node> irregularChains() {
    Set<Node> chains = new LinkedHashSet<>();
    into.forEach(
        (role, inclusions) -> {
          List<Node> recursive =
              inclusions.stream()
                  .filter(one -> one.axiom().args[0].op == Op.CHAIN && !recursion(one).isEmpty())
                  .map(Inclusion::axiom)
                  .toList();
          if (!recursive.isEmpty() && !isRegular(cycle(role))) {
            chains.addAll(recursive);
          }
        });
    return chains;
  }

  /** A cycle may be left-linear, right-linear, or of the forms that OWL 2 DL allows. */
  private boolean isRegular(List<Role> cycle) {
    List<Inclusion> all =
        cycle.stream().flatMap(role -> into(role).stream()).filter(Inclusion::isComplex).toList();
    Predicate<Inclusion> left = one -> recursion(one).stream().allMatch(i -> i == 0);
    Predicate<Inclusion> right =
        one -> recursion(one).stream().allMatch(i -> i == one.links().size() - 1);
    return all.stream().allMatch(left)
        || all.stream().allMatch(right)
        || (all.stream().allMatch(left.or(right).or(one -> one.links().size() == 2))
            && cycle.stream().allMatch(role -> subRoles(role).containsAll(cycle)));
  }

  /** Returns the places of the links that are in turn built from the conclusion. */
  private List<Integer> recursion(Inclusion inclusion) {
    return IntStream.range(0, inclusion.links().size())
        .filter(i -> parts(inclusion.links().get(i)).contains(inclusion.sup()))
        .boxed()
        .toList();
  }

  private Set<Role> parts(Role role) {
    return parts.computeIfAbsent(role, unused -> below(role, any -> true));
  }

  private Set<Role> subRoles(Role role) {
    return subRoles.computeIfAbsent(role, unused -> below(role, one -> !one.isComplex()));
  }

  private Set<Role> below(Role role, Predicate<Inclusion> followed) {
    Set<Role> reached = new LinkedHashSet<>(List.of(role));
    for (Deque<Role> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      into(open.pop()).stream()
          .filter(followed)
          .flatMap(inclusion -> inclusion.links().stream())
          .filter(reached::add)
          .forEach(open::add);
    }
    return reached;
  }
}
