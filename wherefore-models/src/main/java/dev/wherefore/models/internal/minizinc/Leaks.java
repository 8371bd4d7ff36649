package dev.wherefore.models.internal.minizinc;

import static java.util.Objects.requireNonNull;

import dev.wherefore.logic.Budget;
import dev.wherefore.logic.InputException;
import dev.wherefore.models.internal.flatzinc.FlatConstraint;
import dev.wherefore.models.internal.flatzinc.FlatModel;
import dev.wherefore.models.internal.flatzinc.Restrictions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * With every selector off, only the declarations may restrict anything. But the compiler posts some
 * constraints outside the selector, such as the index condition of {@code p = price[pick]} in a
 * generator. A statement that leaks so is compiled apart, with no selector, on its own copy of the
 * variables. Its item is all that comes out, and that the copies equal the originals.
 */
final class Leaks {
  /** Each costs a run of the compiler. A statement with more is blamed whole. */
  private static final int MAX_INSTANCES_APART = 64;

  private final ModelFiles files;
  private final Guards guards;
  private final Budget budget;
  private final Consumer<String> warnings;
  private @Nullable Restrictions declared;

  Leaks(ModelFiles files, Guards guards, Budget budget, Consumer<String> warnings) {
    this.files = files;
    this.guards = guards;
    this.budget = budget;
    this.warnings = warnings;
  }

  /**
   * Returns a model in which no statement leaks. One that cannot be compiled under a selector is
   * set apart too.
   *
   * @param flat the model with all its statements guarded, or null if that did not compile
   */
  Selectors mend(@Nullable FlatModel flat) throws IOException {
    Selectors whole = flat == null ? null : new Selectors(flat, guards.all, files.declarations);
    Set<Statement> apart = new HashSet<>(files.suspects.among(files.statements));
    // A generator that restricts a local variable, as in p = price[sort(x)[1]], leaves no trace.
    List<Statement> computing = files.suspects.computingInGenerators(without(apart));
    if (!computing.isEmpty() && (whole == null || whole.restrictions().hasLocals())) {
      for (Statement statement : computing) {
        Selectors alone = guarded(List.of(statement));
        if (alone == null || alone.restrictions().hasLocals()) {
          apart.add(statement);
        }
      }
    }
    if (apart.isEmpty() && whole != null && isTight(whole)) {
      return whole;
    }
    if (!files.declarations.areAllKnown()) {
      throw new InputException(
          files.name,
          0,
          "the compiler puts part of a constraint where it cannot be blamed, which cannot be"
              + " mended beside tuples, records or type aliases: take partial expressions out of"
              + " generators, and promise_total off functions");
    }
    Selectors rest = apart.isEmpty() ? null : tight(without(apart));
    while (rest == null) {
      blame(without(apart), apart);
      rest = tight(without(apart));
    }
    for (Statement statement : files.statements) {
      if (apart.contains(statement)) {
        addApart(statement, rest);
      }
    }
    return rest;
  }

  private List<Statement> without(Set<Statement> apart) {
    return files.statements.stream().filter(statement -> !apart.contains(statement)).toList();
  }

  private boolean isTight(Selectors model) throws IOException {
    Restrictions found = model.restrictions();
    if (found.isEmpty()) {
      return true;
    }
    if (declared == null) {
      declared = requireNonNull(tight(List.of())).restrictions();
    }
    return found.areWithin(declared, budget);
  }

  /** Returns the model with only these statements, or null if they leak. */
  private @Nullable Selectors tight(List<Statement> group) throws IOException {
    if (group.isEmpty()) {
      return required(Flattener.compileGuarded(files, guards.edits(group), budget));
    }
    Selectors model = guarded(group);
    return model != null && isTight(model) ? model : null;
  }

  /** Takes statements that leak together, and finds by halving which do. */
  private void blame(List<Statement> group, Set<Statement> found) throws IOException {
    int before = found.size();
    int half = group.size() / 2;
    if (half > 0) {
      for (List<Statement> part :
          List.of(group.subList(0, half), group.subList(half, group.size()))) {
        if (tight(part) == null) {
          blame(part, found);
        }
      }
    }
    if (found.size() == before) {
      found.addAll(group);
    }
  }

  private @Nullable Selectors guarded(List<Statement> group) throws IOException {
    FlatModel flat = Flattener.compileGuarded(files, guards.edits(group), budget).model();
    return flat == null ? null : new Selectors(flat, guards.all, files.declarations);
  }

  private void addApart(Statement statement, Selectors rest) throws IOException {
    Selectors alone = guarded(List.of(statement));
    List<Instance> instances = new ArrayList<>();
    if (alone != null && alone.instances.size() <= MAX_INSTANCES_APART) {
      alone.instances.forEach(instance -> instances.add(instance.apart()));
    }
    if (instances.isEmpty()) {
      instances.add(guards.wholeInstance(statement));
      if (guards.isSplit(statement)) {
        warnings.accept(
            "the statement on line "
                + statement.whole().get(0).line()
                + " cannot be split into instances, so it is blamed whole");
      }
    }
    List<Edit> othersGone = Restriction.removing(without(Set.of(statement)));
    for (int place = 0; place < instances.size(); place++) {
      BitSet kept = new BitSet();
      kept.set(place);
      List<Edit> edits = new ArrayList<>(othersGone);
      edits.addAll(Restriction.to(kept, instances));
      Selectors copy =
          required(Flattener.compile(files, files.listing(edits), Library.REIFIED_FORMS, budget));
      link(copy.cells, rest.cells, copy.flat);
      rest.add(instances.get(place), copy.flat);
    }
  }

  /** A model that the compiler finds inconsistent has no cells, and needs no link. */
  private static void link(
      List<Restrictions.Cell> copies, List<Restrictions.Cell> originals, FlatModel into) {
    for (int place = 0; place < Math.min(copies.size(), originals.size()); place++) {
      into.constraints()
          .add(
              FlatConstraint.implied(
                  "int_eq", copies.get(place).value(), originals.get(place).value(), 0));
    }
  }

  private Selectors required(Flattener.Result result) throws InputException {
    FlatModel flat = result.model();
    if (flat == null) {
      throw result
          .messages()
          .error("the model needs a constraint to compile (is a bound not declared?): ");
    }
    return new Selectors(flat, guards.all, files.declarations);
  }
}
