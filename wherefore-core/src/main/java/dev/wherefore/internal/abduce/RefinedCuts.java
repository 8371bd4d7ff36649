package dev.wherefore.internal.abduce;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * {@link Cuts} that get stronger as the search goes on. Whenever their number has doubled, it
 * examines the {@link Residuals} that patches have met, and encodes the patches anew if one is
 * entailed. An easy problem never pays for that.
 */
public final class RefinedCuts implements CutFinder {

  private final Residuals residuals;
  private final Context context;
  private final Supplier<Cuts> encode;
  private Cuts cuts;
  private long found;
  private long nextReview = Threshold.CUTS_BEFORE_REVIEW.get();
  private boolean reviewed;

  public RefinedCuts(Task task, Forced forced, Theory theory, Theory observed, Context context) {
    this.context = context;
    residuals = new Residuals(observed.oracle());
    encode = () -> new Cuts(task, forced, residuals, theory, /* withDetours= */ true, context);
    cuts = encode.get();
  }

  @Override
  public List<Cut> missedBy(int[] candidate) {
    List<Cut> missed = new ArrayList<>(cuts.missedBy(candidate));
    found += missed.size();
    if (found >= nextReview && !missed.isEmpty()) {
      nextReview = 2 * found;
      boolean stronger = cuts.encoding.examineResiduals();
      if (stronger) {
        context.statistics().count("patch encodings");
        cuts = encode.get();
      }
      if (stronger || !reviewed) {
        missed.addAll(cuts.byDualAscent());
      }
      reviewed = true;
    }
    return missed;
  }
}
