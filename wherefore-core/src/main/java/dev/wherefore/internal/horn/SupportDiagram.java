package dev.wherefore.internal.horn;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.family.DiagramTooLarge;
import dev.wherefore.internal.family.SetDiagram;
import dev.wherefore.internal.family.Zdd;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the minimal sets of a Horn problem to a diagram, module by module. It works in turns, so
 * that a search can run beside it, and it prepares nothing before its first turn.
 */
public final class SupportDiagram {
  private static final int NO_ITEM = -1;

  /** Modules of more rules are left out of a lower bound, for which there is no time left. */
  private static final int FEW_RULES = 20;

  private static final int FEW_STEPS = 100_000;

  private final Supplier<Inferences> source;
  private final int marker;
  private final boolean dual;
  private final Context context;
  private final SetDiagram.Builder builder = new SetDiagram.Builder();

  /** By module that is compiled: its family in the builder. */
  private final IntList families = new IntList();

  private List<HornModule> modules = List.of();
  private @Nullable RegionDiagram current;
  private long granted;
  private long spent;
  private boolean tooLarge;

  private SupportDiagram(Supplier<Inferences> source, int marker, boolean dual, Context context) {
    this.source = source;
    this.marker = marker;
    this.dual = dual;
    this.context = context;
  }

  /** For the minimal sets that derive the goal. */
  public static SupportDiagram of(Inferences inferences, Context context) {
    return new SupportDiagram(() -> inferences, NO_ITEM, /* dual= */ false, context);
  }

  /** For the minimal sets without which the rest does not derive the goal. */
  public static SupportDiagram ofCuts(Inferences inferences, Context context) {
    return new SupportDiagram(() -> inferences, NO_ITEM, /* dual= */ true, context);
  }

  /** For the minimal sets that derive an atom of each clause, and no contradiction. */
  public static SupportDiagram ofExplanations(
      Instance instance, List<int[]> positiveClauses, Context context) {
    return new SupportDiagram(
        () -> marked(Inferences.ofGoals(instance, positiveClauses)),
        instance.itemCount(),
        /* dual= */ false,
        context);
  }

  /**
   * A new goal follows from a contradiction, or from the old goal and one more item, the marker. So
   * a minimal set with the marker holds no nogood.
   */
  private static Inferences marked(Inferences plain) {
    int items = plain.items;
    boolean[] helps = new boolean[plain.atoms];
    for (int[] rule : plain.cone().rules) {
      for (int atom : rule) {
        helps[atom] = true;
      }
    }
    int goal = plain.atoms + 1;
    List<int[]> rules = new ArrayList<>();
    rules.add(new int[] {goal, plain.goal + 1, items});
    rules.add(new int[] {goal, items + 1});
    for (int[] rule : plain.rules) {
      if (!IntArrays.any(rule, atom -> atom < items && !helps[atom])) {
        rules.add(IntArrays.map(rule, atom -> atom < items ? atom : atom + 1));
      }
    }
    return new Inferences(items + 1, goal + 1, goal, rules);
  }

  /** Works for about so many more steps, and tells whether the diagram is complete. */
  public boolean advance(long steps) {
    granted += steps;
    // An operation that is cut short is partly done again, so the turns must grow.
    if (!tooLarge && granted - spent > spent / 4) {
      try {
        work();
      } catch (DiagramTooLarge | StackOverflowError | OutOfMemoryError full) {
        tooLarge = true;
      }
    }
    return isComplete();
  }

  public boolean isComplete() {
    return !modules.isEmpty() && families.size() == modules.size();
  }

  private void work() {
    if (modules.isEmpty()) {
      modules = HornModule.of(source.get().cone().assuming(item -> false));
      context.statistics().counter("modules").addAndGet(modules.size());
    }
    while (!isComplete() && spent < granted) {
      context.checkBudget();
      RegionDiagram module = current == null ? open(families.size(), context) : current;
      current = module;
      long before = module.steps();
      if (!module.step(granted - spent)) {
        families.add(module.addTo(builder, labels(families.size(), families)));
        current = null;
      }
      spent += module.steps() - before;
      context.statistics().counter("diagram steps").addAndGet(module.steps() - before);
    }
  }

  private RegionDiagram open(int place, Context own) {
    int[] leaves = modules.get(place).leaves();
    int[] first = IntArrays.filter(IntArrays.range(leaves.length), i -> isMarker(leaves[i]));
    return new RegionDiagram(
        modules.get(place).inferences(), first.length == 0 ? NO_ITEM : first[0], dual, own);
  }

  private boolean isMarker(int leaf) {
    return marker != NO_ITEM && leaf == marker;
  }

  private IntUnaryOperator labels(int place, IntList below) {
    int[] leaves = modules.get(place).leaves();
    return item ->
        leaves[item] >= 0 ? leaves[item] : SetDiagram.Builder.module(below.get(~leaves[item]));
  }

  /** Returns all the sets once it is complete, and until then some of them. */
  public SetDiagram sets() {
    boolean lacksMarker =
        marker != NO_ITEM
            && !modules.isEmpty()
            && !IntArrays.any(modules.get(modules.size() - 1).leaves(), this::isMarker);
    if (modules.isEmpty() || lacksMarker || (dual && !isComplete())) {
      return builder.build(Zdd.NONE);
    }
    IntList soFar = IntList.of(families.toArray());
    RegionDiagram module = current;
    while (soFar.size() < modules.size()) {
      int place = soFar.size();
      if (module == null && modules.get(place).inferences().size() <= FEW_RULES) {
        module = compiledAtOnce(place);
      }
      soFar.add(module == null ? Zdd.NONE : module.addTo(builder, labels(place, soFar)));
      module = null;
    }
    return builder.build(soFar.last());
  }

  private @Nullable RegionDiagram compiledAtOnce(int place) {
    try {
      RegionDiagram module = open(place, context.fork(Budget.unlimited()));
      while (module.steps() < FEW_STEPS && module.step(FEW_STEPS)) {
        // A module that does not end has no sets so far.
      }
      return module;
    } catch (DiagramTooLarge | StackOverflowError full) {
      return null;
    }
  }
}
