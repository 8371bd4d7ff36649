package dev.wherefore.conflict;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.mus.Marco;
import dev.wherefore.internal.mus.McsEnumerator;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** One MCS or all of them, whatever they cost. Results are places among the caller's items. */
final class McsSearch {
  private McsSearch() {}

  static void any(List<Part> parts, Consumer<int[]> result) {
    IntList repair = new IntList();
    for (Part part : parts) {
      if (part.hardClausesConflict()) {
        return;
      }
      repair.addAll(part.placesOf(part.oracle().repair(new int[0])));
    }
    result.accept(repair.toArray());
  }

  /** Each new repair of a part is combined with all that are known of the other parts. */
  static void all(List<Part> parts, Context context, Consumer<int[]> each) {
    if (parts.size() == 1 && parts.get(0).instance == null) {
      new Marco(new Side(parts.get(0).oracle(), false), context).list(each);
      return;
    }
    List<Part> conflicting = new ArrayList<>();
    List<McsEnumerator> enumerators = new ArrayList<>();
    List<List<int[]>> known = new ArrayList<>();
    for (Part part : parts) {
      McsEnumerator enumerator = new McsEnumerator(requireNonNull(part.instance), context);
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
