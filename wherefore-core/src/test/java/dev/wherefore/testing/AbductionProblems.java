package dev.wherefore.testing;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Families of problems that are large enough for heuristics to matter. */
public final class AbductionProblems {
  public static final Options ALONE = Options.defaults().withThreads(1).withMip(false);

  private AbductionProblems() {}

  /**
   * Packages in four layers. Each needs some of the next layer, with a choice, and a few conflict.
   * A hypothesis leaves a package out, which costs less in the lower layers.
   */
  public static AbductionProblem packages(Random random, int count, int goals) {
    Formula.Builder builder = Formula.builder();
    int width = count / 3;
    for (int own = 1; own <= goals + 2 * width; own++) {
      int next = goals + 1 + (own <= goals ? 0 : (own - goals - 1) / width + 1) * width;
      for (int needs = own <= goals ? 3 : 2; needs > 0; needs--) {
        int[] oneOf =
            random
                .ints(next, next + width)
                .distinct()
                .limit(random.nextInt(8) == 0 ? 5 : 2)
                .toArray();
        builder.hard(IntArrays.concat(oneOf, -own));
      }
      if (random.nextInt(8) == 0) {
        builder.hard(
            -next - random.nextInt(width / 2), -next - width / 2 - random.nextInt(width / 2));
      }
    }
    for (int place = 0; place < 3 * width; place++) {
      builder.soft((3L + random.nextInt(3)) << (2 * (2 - place / width)), -goals - 1 - place);
    }
    return AbductionProblem.of(
        builder.build(), IntStream.rangeClosed(1, goals).mapToObj(g -> new int[] {-g}).toList());
  }

  /**
   * Random clauses of three literals, with literals as hypotheses and the variables 1 to 3 as
   * manifestations. No clause is negative, and a rule leads to each of those, so there is an
   * explanation.
   */
  public static AbductionProblem clauses(Random random, int variables) {
    Formula.Builder builder = Formula.builder();
    for (int i = 0; i < 2 * variables; i++) {
      int[] some = random.ints(4, variables + 1).distinct().limit(3).toArray();
      int first = i < 9 ? 1 + i % 3 : some[0];
      builder.hard(
          first,
          i < 3 || random.nextBoolean() ? -some[1] : some[1],
          i < 3 || random.nextBoolean() ? -some[2] : some[2]);
    }
    for (int variable = 4; variable <= variables; variable++) {
      builder.soft(1 + random.nextInt(9), variable).soft(1 + random.nextInt(9), -variable);
    }
    return AbductionProblem.of(
        builder.build(), List.of(new int[] {1}, new int[] {2}, new int[] {3}));
  }

  /** Causes of the atoms 1 to 6, of which some exclude each other. */
  public static Formula causes(Random random, int count) {
    Formula.Builder builder = Formula.builder();
    for (int cause = 7; cause < 7 + count; cause++) {
      builder.soft(random.nextInt(9), cause);
      builder.hard(1 + cause % 6, -cause, -7 - random.nextInt(count));
      builder.hard(1 + random.nextInt(6), -cause, -7 - random.nextInt(count));
      if (cause % 3 == 0) {
        builder.hard(-cause, -7 - random.nextInt(count), -7 - random.nextInt(count));
      }
    }
    return builder.build();
  }
}
