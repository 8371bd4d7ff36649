package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ClauseSystem;
import dev.wherefore.internal.subset.ItemSystem;
import dev.wherefore.internal.subset.Part;
import dev.wherefore.internal.subset.Search;
import dev.wherefore.internal.subset.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** All MCSes, whatever they cost. */
public final class McsSearch implements Search {

  /** Reports any one. */
  public static void any(ItemSystem system, Context context, Consumer<int[]> result) {
    IntList repair = new IntList();
    for (Part<?> part : system.parts(context)) {
      if (part.conflictsAlone()) {
        return;
      }
      repair.addAll(part.placesOf(part.oracle().repair(new int[0])));
    }
    result.accept(repair.toArray());
  }

  @Override
  public void onOracle(ItemSystem system, Context context, Consumer<int[]> each) {
    new Marco(new Side(system.oracle(context), false), context).list(each);
  }

  /** Each new repair of a part is combined with all that are known of the other parts. */
  @Override
  public void onClauses(ClauseSystem system, Context context, Consumer<int[]> each) {
    List<Part<?>> conflicting = new ArrayList<>();
    List<McsEnumerator> enumerators = new ArrayList<>();
    List<List<int[]>> known = new ArrayList<>();
    for (Part<ClauseSystem> part : system.parts(context)) {
      McsEnumerator enumerator = new McsEnumerator(part.system.instance, context);
      int[] first = enumerator.next();
      if (first == null) {
        return;
      }
      if (first.length > 0) {
        conflicting.add(part);
        enumerators.add(enumerator);
        known.add(new ArrayList<>(List.of(part.placesOf(first))));
      }
    }
    combine(known, context, each);
    for (int i = 0; i < conflicting.size(); i++) {
      List<List<int[]>> choices = new ArrayList<>(known);
      for (int[] next = enumerators.get(i).next(); next != null; next = enumerators.get(i).next()) {
        int[] repair = conflicting.get(i).placesOf(next);
        choices.set(i, List.of(repair));
        combine(choices, context, each);
        known.get(i).add(repair);
      }
    }
  }

  private static void combine(List<List<int[]>> choices, Context context, Consumer<int[]> each) {
    int[] chosen = new int[choices.size()];
    int turned;
    do {
      context.checkBudget();
      IntList repair = new IntList();
      for (int i = 0; i < chosen.length; i++) {
        repair.addAll(choices.get(i).get(chosen[i]));
      }
      each.accept(repair.toArray());
      for (turned = 0;
          turned < chosen.length && ++chosen[turned] == choices.get(turned).size();
          turned++) {
        chosen[turned] = 0;
      }
    } while (turned < chosen.length);
  }
}
